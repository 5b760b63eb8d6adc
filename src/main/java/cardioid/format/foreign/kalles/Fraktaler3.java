package cardioid.format.foreign.kalles;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.ViewMatrix;
import cardioid.format.text.Entry;
import cardioid.format.text.SourceText;
import cardioid.format.text.TomlFields;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.TomlArray;

/** Reads Fraktaler 3's TOML files. They leave out every key that is at its default. */
public record Fraktaler3(SourceText source) implements Entry {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?im)^\\h*+(?:program\\h*+=\\h*+[\"']fraktaler|\\[location\\]|"
                    + "location\\.(?:real|imag|zoom)\\h*+=|\\[\\[formula\\]\\])");

    private static final int MAX_OPCODES = 1000;
    private static final int DEFAULT_LIMIT = 1024;

    public static boolean recognises(SourceText source) {
        return source.contains(SIGNATURE);
    }

    @Override
    public String name() {
        return source.title();
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        TomlFields file = TomlFields.parse(source);
        Import scene = new Import(current, size);
        List<TomlFields> blocks = file.tables("formula");
        scene.formula = formula(file, blocks);
        TomlFields transform = file.table("transform");
        if (transform.read("exponential_map", false, TomlFields::flag)) {
            throw transform.fault("exponential_map", Import.unsupportedText("the plane 'exponential map'"));
        }
        TomlFields location = file.table("location");
        // Fraktaler 3's defaults. At a zoom of 1 it shows a height of 4.
        scene.setCentre(BigDecimal.ZERO, BigDecimal.ZERO);
        scene.setZoom(4, BigDecimal.ONE);
        // The program leaves out a limit that is at its default. In a file from elsewhere, nobody chose one.
        scene.iterations = file.has("program") ? Iterations.fixed(DEFAULT_LIMIT) : Iterations.AUTO;
        location.ifPresent("real", value -> scene.setCentre(TomlFields.decimal(value), BigDecimal.ZERO));
        location.ifPresent("imag", value -> scene.setCentre(scene.view.centre().re(), TomlFields.decimal(value)));
        location.ifPresent("zoom", value -> scene.setZoom(4, TomlFields.decimal(value)));
        file.table("bailout").ifPresent("iterations", value -> scene.setLimit(TomlFields.whole(value)));
        boolean reflected = transform.read("reflect", false, TomlFields::flag);
        double degrees = transform.read("rotate", 0.0, TomlFields::real);
        ViewMatrix matrix = ViewMatrix.rotation(reflected ? -degrees : degrees)
                .times(ViewMatrix.stretch(
                        transform.read("stretch_amount", 0.0, TomlFields::real) / 100,
                        transform.read("stretch_angle", 0.0, TomlFields::real)))
                .times(ViewMatrix.scale(1, reflected ? -1 : 1));
        source.at(0, () -> scene.view = matrix.applyTo(scene.view));
        scene.passOverIf(file.has("colour"), "the shader");

        // These tune its renderer, its searches and the files that it writes. The radii only feed the shader.
        file.ignore("program", "version", "reference", "algorithm", "image", "render", "newton", "opencl");
        transform.ignore("vertical_flip");
        file.table("bailout").ignore("maximum_reference_iterations", "maximum_perturb_iterations", "maximum_bla_steps");
        file.table("bailout").ignore("escape_radius", "inscape_radius");
        return scene.finish(file.unreadKeys());
    }

    private static Formula formula(TomlFields file, List<TomlFields> blocks) {
        List<Hybrid.Stanza> stanzas =
                blocks.stream().map(block -> new Hybrid.Stanza(step(block), 1)).toList();
        return stanzas.isEmpty()
                ? Formula.MANDELBROT
                : file.read("formula", Formula.MANDELBROT, all -> Hybrid.of(stanzas, 0));
    }

    private static String step(TomlFields block) {
        if (block.has("opcodes")) {
            return block.read("opcodes", "", Fraktaler3::opcodes);
        }
        FoldedPower step = new FoldedPower();
        Stream.of("abs_x", "abs_y", "neg_x", "neg_y")
                .filter(key -> block.read(key, false, TomlFields::flag))
                .forEach(key -> step.apply(key.replace("_", "")));
        if (block.has("power")) {
            block.ifPresent("power", value -> step.raise(TomlFields.whole(value)));
        } else {
            step.raise(2);
        }
        return step.step();
    }

    private static String opcodes(Object value) {
        String listed = value instanceof TomlArray
                ? TomlFields.list(value).stream().map(TomlFields::text).collect(Collectors.joining(" "))
                : TomlFields.text(value);
        List<String> opcodes = List.of(listed.strip().toLowerCase(Locale.ROOT).split("\\s+", MAX_OPCODES));
        if (opcodes.indexOf("add") != opcodes.size() - 1) {
            throw new InvalidInputException("'add' must come last, and only there");
        }
        FoldedPower step = new FoldedPower();
        opcodes.subList(0, opcodes.size() - 1).forEach(step::apply);
        return step.step();
    }

    @Override
    public Optional<Palette> palette() {
        return Optional.empty();
    }
}
