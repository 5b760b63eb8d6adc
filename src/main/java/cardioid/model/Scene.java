package cardioid.model;

/**
 * Everything that decides the picture, apart from its size in pixels.
 *
 * @param samples how many points of each pixel are averaged
 */
public record Scene(Fractal fractal, Viewport viewport, Iterations iterations, ColorSettings colors, int samples) {
    public static final int MAX_SAMPLES = 256;

    public Scene {
        if (samples < 1 || samples > MAX_SAMPLES) {
            throw new InvalidInputException("the samples must be from 1 to 256");
        }
    }

    public static Scene home(Palette palette) {
        return new Scene(Formula.MANDELBROT, Viewport.HOME, Iterations.AUTO, ColorSettings.of(palette), 1);
    }

    public Scene withFractal(Fractal newFractal) {
        return new Scene(newFractal, viewport, iterations, colors, samples);
    }

    public Scene withViewport(Viewport newViewport) {
        return new Scene(fractal, newViewport, iterations, colors, samples);
    }

    public Scene withIterations(Iterations newIterations) {
        return new Scene(fractal, viewport, newIterations, colors, samples);
    }

    public Scene withColors(ColorSettings newColors) {
        return new Scene(fractal, viewport, iterations, newColors, samples);
    }

    public Scene withSamples(int newSamples) {
        return new Scene(fractal, viewport, iterations, colors, newSamples);
    }

    /** The same look somewhere else, where the colours are fitted afresh. */
    public Scene at(Fractal newFractal, Viewport newViewport, Iterations newIterations) {
        return new Scene(newFractal, newViewport, newIterations, colors.withProfile(null), samples);
    }

    public Scene atHomeOf(Fractal newFractal) {
        return at(newFractal, newFractal.home(), Iterations.AUTO);
    }

    /** This place in the other scene's colours, still fitted as they were here. */
    public Scene withLookOf(Scene other) {
        ColorSettings fitted = colors.withShading(other.colors.shading());
        return new Scene(fractal, viewport, iterations, other.colors.withProfile(fitted.profile()), other.samples);
    }

    public Measures measures() {
        return fractal instanceof Formula ? colors.shading().measures() : Measures.COUNTS;
    }

    /** Whether a point of the plane gives the same sample in both scenes, the iteration limit aside. */
    public boolean samplesLike(Scene other) {
        return fractal.equals(other.fractal) && measures().equals(other.measures());
    }
}
