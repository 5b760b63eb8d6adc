package cardioid.format;

import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.math.Decimals;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Shear;
import cardioid.model.view.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A location on one line: x_y_width_iterations, or a centre alone as a + bi. */
public record ShortLocation(SourceText source) implements Entry {
    /**
     * Loose on purpose: anything without a separator, a letter other than e, or the punctuation of other formats.
     * Numbers then says what is wrong with it.
     */
    private static final String NUMBER = "[^_#a-df-zA-DF-Z{(:=]++";

    private static final Pattern THREE_OR_FOUR_PARTS =
            Pattern.compile(NUMBER + "_" + NUMBER + "_" + NUMBER + "(?:_" + NUMBER + ")?");

    /** The short form where that says it all, and the whole scene otherwise. */
    public static String write(Scene scene) {
        Viewport view = scene.viewport();
        if (!scene.fractals().equals(List.of(Formula.MANDELBROT))
                || view.rotation() != 0
                || view.mirrored()
                || !view.shear().equals(Shear.NONE)) {
            return SceneWriter.write(scene);
        }
        return String.join(
                "_",
                Decimals.text(view.centre().re()),
                Decimals.text(view.centre().im()),
                Decimals.text(view.width()),
                String.valueOf(scene.iterations().limit()));
    }

    static boolean recognises(SourceText source) {
        return THREE_OR_FOUR_PARTS.matcher(afterHash(source)).matches() || Numbers.hasImaginaryUnit(source.text());
    }

    /**
     * The text after the last #, since it often ends a web address. A first line with words in it is dropped as a
     * title.
     */
    private static String afterHash(SourceText source) {
        String text =
                source.text().substring(source.text().lastIndexOf('#') + 1).strip();
        return text.replaceFirst("\\A(?=[^\\n]*[a-df-zA-DF-Z])[^\\n]*+\\n", "");
    }

    @Override
    public String name() {
        return source.title();
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        return new Opened(source.at(0, () -> scene(current)), List.of());
    }

    private Scene scene(Scene current) {
        if (Numbers.hasImaginaryUnit(source.text())) {
            return current.withViewport(current.viewport().withCentre(Numbers.complex(source.text())));
        }
        String[] parts = afterHash(source).split("_", -1);
        PlanePoint centre = new PlanePoint(Numbers.decimal(parts[0]), Numbers.decimal(parts[1]));
        Iterations iterations = parts.length > 3 ? Iterations.fixed(Numbers.whole(parts[3])) : Iterations.AUTO;
        return current.at(Formula.MANDELBROT, new Viewport(centre, Numbers.decimal(parts[2])), iterations);
    }

    @Override
    public Optional<Palette> palette() {
        return Optional.empty();
    }
}
