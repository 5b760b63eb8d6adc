package cardioid.format.foreign;

import cardioid.format.text.Entry;
import cardioid.format.text.SourceText;
import cardioid.format.text.TomlFields;
import cardioid.model.Formula;
import cardioid.model.ImageSize;
import cardioid.model.InvalidInputException;
import cardioid.model.Palette;
import cardioid.model.Scene;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.TomlArray;

/** Reads Fraktaler 3's TOML files. They leave out every key that is at its default. */
record Fraktaler3(SourceText source) implements Entry {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?im)^\\h*+(?:program\\h*+=\\h*+[\"']fraktaler|\\[location\\]|"
                    + "location\\.(?:real|imag|zoom)\\h*+=|\\[\\[formula\\]\\])");

    /** Absolute values, then negations, then squarings and multiplications by the stored z, then + c. */
    private static final Pattern PLAIN_OPCODES =
            Pattern.compile("(?:abs[xy] ){0,2}(?:neg[xy] ){0,2}(?:(?:sqr ){1,3}|store (?:(?:sqr|mul) ){1,8})add");

    static boolean recognises(SourceText source) {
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
        scene.formula = formula(file);
        TomlFields transform = file.table("transform");
        if (transform.read("exponential_map", false, TomlFields::flag)) {
            throw transform.fault("exponential_map", "the plane 'exponential map' is not one that Cardioid has");
        }
        TomlFields location = file.table("location");
        scene.setCentre(BigDecimal.ZERO, BigDecimal.ZERO);
        scene.setZoom(4, BigDecimal.ONE);
        scene.setLimit(1024);
        location.ifPresent("real", value -> scene.setCentre(TomlFields.decimal(value), BigDecimal.ZERO));
        location.ifPresent("imag", value -> scene.setCentre(scene.view.centre().re(), TomlFields.decimal(value)));
        location.ifPresent("zoom", value -> scene.setZoom(4, TomlFields.decimal(value)));
        file.table("bailout").ifPresent("iterations", value -> scene.setLimit(TomlFields.whole(value)));
        boolean reflected = transform.read("reflect", false, TomlFields::flag);
        double degrees = transform.read("rotate", 0.0, TomlFields::real);
        scene.setOrientation(reflected ? -degrees : degrees, reflected);
        scene.passOverIf(transform.read("stretch_amount", 0.0, TomlFields::real) != 0, "skew");
        scene.passOverIf(file.has("colour"), "the shader");
        return scene.finish();
    }

    private static Formula formula(TomlFields file) {
        List<Formula> blocks = file.tables("formula").stream()
                .map(block -> block(file, block))
                .distinct()
                .toList();
        if (blocks.size() > 1) {
            throw file.fault("formula", "a hybrid formula is not one that Cardioid has");
        }
        return blocks.isEmpty() ? Formula.MANDELBROT : blocks.get(0);
    }

    private static Formula block(TomlFields file, TomlFields block) {
        if (block.has("opcodes")) {
            return block.read("opcodes", Formula.MANDELBROT, Fraktaler3::opcodes);
        }
        List<Boolean> flags = Stream.of("abs_x", "abs_y", "neg_x", "neg_y")
                .map(key -> block.read(key, false, TomlFields::flag))
                .toList();
        int power = block.read("power", 2, TomlFields::whole);
        return file.read(
                "formula",
                Formula.MANDELBROT,
                blocks -> Import.formula(flags.get(0), flags.get(1), flags.get(2), flags.get(3), power));
    }

    private static Formula opcodes(Object value) {
        String listed = value instanceof TomlArray
                ? TomlFields.list(value).stream().map(TomlFields::text).collect(Collectors.joining(" "))
                : TomlFields.text(value);
        String program = listed.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
        List<String> steps = List.of(program.split(" ", 20));
        if (!PLAIN_OPCODES.matcher(program).matches()
                || Collections.frequency(steps, "negx") > 1
                || Collections.frequency(steps, "negy") > 1) {
            throw Import.unsupported("the formula " + InvalidInputException.quote(program));
        }
        int power = 1;
        for (String step : steps) {
            power += step.equals("sqr") ? power : step.equals("mul") ? 1 : 0;
        }
        return Import.formula(
                steps.contains("absx"), steps.contains("absy"), steps.contains("negx"), steps.contains("negy"), power);
    }

    @Override
    public Optional<Palette> palette() {
        return Optional.empty();
    }
}
