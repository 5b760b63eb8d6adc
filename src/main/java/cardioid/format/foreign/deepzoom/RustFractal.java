package cardioid.format.foreign.deepzoom;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.ViewMatrix;
import cardioid.format.text.Entry;
import cardioid.format.text.SourceText;
import cardioid.format.text.TomlFields;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a location of rust-fractal, which is TOML with no tables. */
public record RustFractal(SourceText source) implements Entry {
    public static boolean recognises(SourceText source) {
        return Stream.of("real", "imag", "zoom")
                .allMatch(key -> source.contains(Pattern.compile("(?im)^\\h*+" + key + "\\h*+=\\h*+[-+\"'.\\d]")));
    }

    @Override
    public String name() {
        return source.title();
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        TomlFields file = TomlFields.parse(source);
        Import scene = new Import(current, size);
        file.ifPresent("real", value -> scene.setCentre(TomlFields.decimal(value), BigDecimal.ZERO));
        file.ifPresent("imag", value -> scene.setCentre(scene.view.centre().re(), TomlFields.decimal(value)));
        file.ifPresent("zoom", value -> scene.setZoom(4, TomlFields.decimal(value)));
        scene.iterations = Iterations.AUTO;
        file.ifPresent("iterations", value -> scene.setLimit(TomlFields.whole(value)));
        scene.setMatrix(
                ViewMatrix.rotation(file.read("rotate", 0.0, TomlFields::real)).times(ViewMatrix.FLIP));
        return scene.finish(file.unreadKeys());
    }

    @Override
    public Optional<Palette> palette() {
        return Optional.empty();
    }
}
