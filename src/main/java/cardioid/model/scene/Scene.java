package cardioid.model.scene;

import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.Measures;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;

/**
 * Everything that decides the picture, apart from its size in pixels.
 *
 * @param samples how many points of each pixel are averaged
 * @param tuned whether the colour profile, and the limit if it is automatic, were fitted to this very view. A tuned
 *     scene is drawn as it stands. Any change that moves the samples clears this.
 */
public record Scene(
        Fractal fractal, Viewport viewport, Iterations iterations, ColorSettings colors, int samples, boolean tuned) {
    public static final int MAX_SAMPLES = 256;

    public Scene {
        if (samples < 1 || samples > MAX_SAMPLES) {
            throw new InvalidInputException("the samples must be from 1 to 256");
        }
        tuned &= colors.profile() != null;
    }

    public static Scene home(Palette palette) {
        return new Scene(Formula.MANDELBROT, Viewport.HOME, Iterations.AUTO, ColorSettings.of(palette), 1, false);
    }

    public Scene withFractal(Fractal newFractal) {
        return new Scene(newFractal, viewport, iterations, colors, samples, tuned && newFractal.equals(fractal));
    }

    public Scene withViewport(Viewport newViewport) {
        return new Scene(fractal, newViewport, iterations, colors, samples, tuned && newViewport.equals(viewport));
    }

    public Scene withIterations(Iterations newIterations) {
        return new Scene(fractal, viewport, newIterations, colors, samples, tuned && newIterations.equals(iterations));
    }

    public Scene withColors(ColorSettings newColors) {
        return new Scene(fractal, viewport, iterations, newColors, samples, tuned);
    }

    public Scene withSamples(int newSamples) {
        return new Scene(fractal, viewport, iterations, colors, newSamples, tuned);
    }

    public Scene tunedTo(int limit, ValueProfile profile) {
        return new Scene(fractal, viewport, iterations.withLimit(limit), colors.withProfile(profile), samples, true);
    }

    /** The same look somewhere else, where the colours are fitted afresh. */
    public Scene at(Fractal newFractal, Viewport newViewport, Iterations newIterations) {
        return new Scene(newFractal, newViewport, newIterations, colors.withProfile(null), samples, false);
    }

    public Scene atHomeOf(Fractal newFractal) {
        return at(newFractal, newFractal.home(), Iterations.AUTO);
    }

    /**
     * The same view and colours for a picture of another shape.
     *
     * @param whole whether all that was in view stays in view, with more around it; otherwise it is cropped
     */
    public Scene reframed(ImageSize from, ImageSize to, boolean whole) {
        double narrowing = (double) to.height() * from.width() / ((double) to.width() * from.height());
        Viewport view = (whole ? narrowing < 1 : narrowing > 1) ? viewport.zoomed(narrowing, 0, 0) : viewport;
        return new Scene(fractal, view, iterations, colors, samples, tuned);
    }

    /**
     * This place with the other scene's colours and samples. It keeps its own profile if both colour by the same
     * values.
     */
    public Scene withLookOf(Scene other) {
        ValueProfile profile = colors.colorsByTheSameAs(other.colors) ? colors.profile() : null;
        return withColors(other.colors.withProfile(profile)).withSamples(other.samples);
    }

    /** How many times narrower the view is than the fractal's home view. */
    public BigDecimal magnification() {
        return fractal.steadyHome().width().divide(viewport.width(), MathContext.DECIMAL64);
    }

    public Scene withMagnification(BigDecimal magnification) {
        if (magnification.signum() <= 0) {
            throw new InvalidInputException("the magnification must be greater than 0");
        }
        return withViewport(
                viewport.withWidth(fractal.steadyHome().width().divide(magnification, MathContext.DECIMAL64)));
    }

    public Measures measures() {
        return fractal instanceof Formula formula
                ? Measures.of(colors, formula.text().mayConverge())
                : Measures.COUNTS;
    }

    /** Whether the picture depends on when orbits escape, and so on the limit and the mapping. */
    public boolean showsEscapes() {
        return fractal instanceof Formula && colors.get(Paint.SOURCE) != ColorSource.MAGNITUDE;
    }

    /** Whether a point of the plane gives the same sample in both scenes, the iteration limit aside. */
    public boolean samplesLike(Scene other) {
        return fractal.equals(other.fractal) && measures().equals(other.measures());
    }

    /** Whether going from one scene to the other takes no iteration. */
    public boolean differsOnlyInColorFrom(Scene other) {
        return samplesLike(other)
                && viewport.equals(other.viewport)
                && iterations.equals(other.iterations)
                && samples == other.samples
                && tuned == other.tuned;
    }

    /** This scene with the limit and colour profile a share of the way from one tuned scene's to another's. */
    public Scene tunedBetween(Scene from, Scene to, double share) {
        ValueProfile first = Objects.requireNonNull(from.colors.profile());
        int firstLimit = from.iterations.limit();
        return tunedTo(
                (int) Math.round(firstLimit + (to.iterations.limit() - firstLimit) * share),
                first.toward(Objects.requireNonNull(to.colors.profile()), share));
    }
}
