package cardioid.format.foreign;

import cardioid.color.Palettes;
import cardioid.format.text.Entry;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A scene as it is put together from another program's settings. What is never set stays as it was. */
public final class Import {
    /** More than a double holds, so the rounding moves no pixel. */
    private static final MathContext WIDTH_DIGITS = new MathContext(20);

    private static final int MAX_UNREAD_NAMED = 5;

    /** The scene whose look the file lands in. */
    private Scene current;

    private final ImageSize size;
    private final Set<String> passedOver = new LinkedHashSet<>();

    public Formula formula = Formula.MANDELBROT;
    public Viewport view;
    public Iterations iterations;
    public ColorSettings colors;

    public Import(Scene current, ImageSize size) {
        this.current = current;
        this.size = size;
        view = current.viewport();
        iterations = current.iterations();
        // A fixed spacing suits only the place that it came with.
        colors = current.colors().fitted();
    }

    public void passOver(String setting) {
        passedOver.add(setting);
    }

    public void passOverIf(boolean present, String setting) {
        if (present) {
            passOver(setting);
        }
    }

    public void setCentre(BigDecimal re, BigDecimal im) {
        view = view.withCentre(new PlanePoint(re, im));
    }

    public BigDecimal widthForHeight(BigDecimal height) {
        return height.multiply(BigDecimal.valueOf(size.width()))
                .divide(BigDecimal.valueOf(size.height()), WIDTH_DIGITS);
    }

    /** The picture's height in the plane. */
    public double height() {
        return view.width().doubleValue() * view.shear().stretch() * size.height() / size.width();
    }

    /** Sets the picture's height in the plane to extent / zoom. */
    public void setZoom(int extent, BigDecimal zoom) {
        if (zoom.signum() <= 0) {
            throw new InvalidInputException("the zoom must be greater than 0");
        }
        view = view.withWidth(widthForHeight(BigDecimal.valueOf(extent).divide(zoom, MathContext.DECIMAL128)));
    }

    /** Sets the turn and the shear. Call it after the zoom is set, since it can scale the width. */
    public void setMatrix(ViewMatrix matrix) {
        view = matrix.applyTo(view);
    }

    public void setLimit(int limit) {
        passOverIf(limit > Iterations.MAX, "an iteration limit above 2,000,000,000");
        iterations = Iterations.fixed(Math.min(limit, Iterations.MAX));
    }

    public void setPalette(Palette palette) {
        colors = Palettes.choose(colors, palette);
    }

    /**
     * Replaces all the user's layers and colour settings but the bottom palette with the author's. The text is null for
     * the smooth count.
     */
    public void setColoring(@Nullable String text, double spacing, int insideRgb) {
        current = current.only(0);
        colors = ColorSettings.of(colors.palette())
                .with(Paint.SPACING, spacing)
                .with(Paint.INSIDE, insideRgb)
                .withChoice(text == null ? ColorSource.COUNT : Coloring.read(text));
    }

    public void changeColors(UnaryOperator<ColorSettings> change) {
        colors = change.apply(colors);
    }

    /** Gives the scene. Every reader has to pass its unread settings here, so none is dropped without a notice. */
    public Entry.Opened finish(List<String> unread) {
        unread.stream().limit(MAX_UNREAD_NAMED).forEach(this::passOver);
        passOverIf(unread.size() > MAX_UNREAD_NAMED, unread.size() - MAX_UNREAD_NAMED + " more");
        return new Entry.Opened(current.withColors(colors).at(formula, view, iterations), List.copyOf(passedOver));
    }

    /** What is left of a location whose formula or plane we lack. */
    public static Entry colorsOnly(String name, Palette palette, String lacking) {
        return new Entry.Colors(name, () -> palette, List.of(lacking + ", so only the colours were taken"));
    }

    public static InvalidInputException unsupported(String what) {
        return new InvalidInputException(unsupportedText(what));
    }

    public static String unsupportedText(String what) {
        return what + " is not one that Cardioid has";
    }
}
