package cardioid.format.foreign.deepzoom;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.Settings;
import cardioid.format.foreign.ViewMatrix;
import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a location of DeepDrill. It looks like Fraktaler 3's TOML, but has other keys and no quotes. */
public record DeepDrill(SourceText source) implements Entry {
    private static final Pattern LOCATION = Pattern.compile("(?im)^\\h*+\\[\\h*+location\\h*+\\]");
    private static final Pattern DEPTH = Pattern.compile("(?im)^\\h*+depth\\h*+=");
    private static final Pattern OF_FRAKTALER =
            Pattern.compile("(?im)^\\h*+(?:program\\b|\\[*+(?:bailout|formula)\\b)");
    private static final Pattern SECTION = Pattern.compile("\\[(.*)\\]");

    /** Those that tune its renderer and the files that it writes. The escape radius only smooths the count. */
    private static final Pattern HARMLESS = Pattern.compile("(?is)(?:map|mapfile|image|video|perturbation|"
            + "approximation|areacheck|attractorcheck|periodcheck|debug)\\..*|location\\.escape=.*");

    public static boolean recognises(SourceText source) {
        return source.contains(LOCATION)
                && !source.contains(OF_FRAKTALER)
                && (source.contains(DEPTH) || source.name().matches("(?i).*\\.(?:ini|loc)"));
    }

    @Override
    public String name() {
        return source.title();
    }

    /** Each as "section.key". What stands above the first section is a title. */
    private Settings settings() {
        Settings settings = new Settings(source);
        String section = "";
        for (SourceText.Line line : source.lines()) {
            String text = line.text().replaceFirst("(?s)[#;].*", "").strip();
            Matcher heading = SECTION.matcher(text);
            int equals = text.indexOf('=');
            if (heading.matches()) {
                section = heading.group(1).strip() + ".";
            } else if (!section.isEmpty() && equals > 0) {
                String value = text.substring(equals + 1).replace("\"", "");
                settings.put(section + text.substring(0, equals).strip(), value, line.offset());
            } else if (!section.isEmpty() && !text.isEmpty()) {
                throw source.fault(line.offset(), InvalidInputException.quote(text) + " is not 'key = value'");
            }
        }
        return settings;
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        Settings settings = settings();
        Import scene = new Import(current, size);
        scene.setCentre(BigDecimal.ZERO, BigDecimal.ZERO);
        scene.setZoom(4, BigDecimal.ONE);
        scene.iterations = Iterations.AUTO;
        settings.ifPresent("location.real", text -> scene.setCentre(Numbers.decimal(text), BigDecimal.ZERO));
        settings.ifPresent(
                "location.imag", text -> scene.setCentre(scene.view.centre().re(), Numbers.decimal(text)));
        settings.ifPresent("location.zoom", text -> scene.setZoom(4, Numbers.decimal(text)));
        settings.ifPresent("location.depth", text -> scene.setLimit(Numbers.whole(text)));
        scene.setMatrix(ViewMatrix.FLIP);
        return scene.finish(settings.unread(HARMLESS));
    }

    @Override
    public Optional<Palette> palette() {
        return Optional.empty();
    }
}
