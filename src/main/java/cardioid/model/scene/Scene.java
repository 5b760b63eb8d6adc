package cardioid.model.scene;

import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.layer.Profiles;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.Measures;
import cardioid.model.setting.Adjustable;
import cardioid.model.setting.Range;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Table;
import cardioid.model.setting.Values;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Everything that decides the picture, apart from its size in pixels.
 *
 * @param layers from the bottom up. The bottom one always has a fractal of its own.
 * @param values the settings of the whole picture
 * @param tuned whether the colour profiles, and the limit if it is automatic, were fitted to this very view. A tuned
 *     scene is drawn as it stands. Any change that moves the samples clears this.
 */
public record Scene(Viewport viewport, Iterations iterations, List<Layer> layers, Values values, boolean tuned)
        implements Adjustable<Scene> {
    public static final int MAX_LAYERS = 16;

    public static final Table TABLE = new Table();

    public static final Setting<Integer> SAMPLES = TABLE.add(Setting.whole("samples", 1, 1, 256)
            .sliding(Range.linear(1, 16, 15))
            .explained("Antialiasing: how many points of each pixel are averaged"));

    public static final Setting<Boolean> DITHER = TABLE.add(Setting.flag("dither", true)
            .since(3)
            .labelled("Dither slow gradients")
            .explained("Add a faint pattern where 8 bits would show bands, as is usual"));

    /** Every setting whose value a scene holds itself. It must stand after the last of {@link #TABLE}'s. */
    public static final Table ALL_SETTINGS = Table.joining(TABLE, Finish.TABLE);

    public Scene {
        layers = List.copyOf(layers);
        if (layers.isEmpty() || layers.size() > MAX_LAYERS) {
            throw new InvalidInputException("a scene must have from 1 to " + MAX_LAYERS + " layers");
        }
        Objects.requireNonNull(layers.get(0).fractal());
        for (Layer layer : layers) {
            tuned &= layer.colors().profile() != null;
        }
    }

    /** A scene of one layer, not yet tuned. */
    public static Scene of(Fractal fractal, Viewport viewport, Iterations iterations, ColorSettings colors) {
        return new Scene(viewport, iterations, List.of(Layer.of(fractal, colors)), Values.USUAL, false);
    }

    public static Scene home(Palette palette) {
        return of(Formula.MANDELBROT, Viewport.HOME, Iterations.AUTO, ColorSettings.of(palette));
    }

    @Override
    public <T> T get(Setting<T> setting) {
        return values.get(setting);
    }

    @Override
    public <T> Scene with(Setting<T> setting, T value) {
        return new Scene(viewport, iterations, layers, values.with(setting, value), tuned);
    }

    /** The bottom layer's. */
    public Fractal fractal() {
        return Objects.requireNonNull(layers.get(0).fractal());
    }

    public Fractal fractalOf(int layer) {
        Fractal own = layers.get(layer).fractal();
        return own != null ? own : fractal();
    }

    /** Each one that a layer draws, once, from the bottom up. */
    public List<Fractal> fractals() {
        List<Fractal> distinct = new ArrayList<>();
        for (int layer = 0; layer < layers.size(); layer++) {
            if (!distinct.contains(fractalOf(layer))) {
                distinct.add(fractalOf(layer));
            }
        }
        return distinct;
    }

    /** The bottom layer's. */
    public ColorSettings colors() {
        return layers.get(0).colors();
    }

    public int samples() {
        return get(SAMPLES);
    }

    /** One layer by itself, plainly shown, in this view. */
    public Scene only(int layer) {
        Layer alone = Layer.of(fractalOf(layer), layers.get(layer).colors());
        return new Scene(viewport, iterations, List.of(alone), Values.USUAL.with(SAMPLES, samples()), tuned);
    }

    /** It stays tuned only if every layer has a profile and no fractal is new to it. */
    public Scene withLayers(List<Layer> newLayers) {
        boolean staysTuned = tuned;
        for (Layer layer : newLayers) {
            staysTuned &= layer.fractal() == null || draws(layer.fractal());
        }
        return new Scene(viewport, iterations, newLayers, values, staysTuned);
    }

    private boolean draws(Fractal fractal) {
        for (Layer layer : layers) {
            if (fractal.equals(layer.fractal())) {
                return true;
            }
        }
        return false;
    }

    public Scene withLayer(int index, Layer layer) {
        List<Layer> changed = new ArrayList<>(layers);
        changed.set(index, layer);
        Scene scene = withLayers(changed);
        return scene.fractalOf(index).equals(fractalOf(index)) ? scene : scene.untuned();
    }

    /** For the bottom layer, and so for all that share its fractal. */
    public Scene withFractal(Fractal newFractal) {
        return withLayer(0, layers.get(0).withFractal(newFractal));
    }

    /** For the bottom layer. */
    public Scene withColors(ColorSettings newColors) {
        return withLayer(0, layers.get(0).withColors(newColors));
    }

    public Scene withViewport(Viewport newViewport) {
        return new Scene(newViewport, iterations, layers, values, tuned && newViewport.equals(viewport));
    }

    public Scene withIterations(Iterations newIterations) {
        return new Scene(viewport, newIterations, layers, values, tuned && newIterations.equals(iterations));
    }

    public Scene withSamples(int newSamples) {
        return with(SAMPLES, newSamples);
    }

    public Profiles profiles() {
        List<Optional<ValueProfile>> profiles = new ArrayList<>();
        for (Layer layer : layers) {
            profiles.add(Optional.ofNullable(layer.colors().profile()));
        }
        return new Profiles(profiles);
    }

    public Scene withProfiles(Profiles profiles) {
        List<Layer> fitted = new ArrayList<>();
        for (int layer = 0; layer < layers.size(); layer++) {
            fitted.add(layers.get(layer).withProfile(profiles.get(layer)));
        }
        return new Scene(viewport, iterations, fitted, values, tuned);
    }

    public Scene tunedTo(int limit, Profiles profiles) {
        return new Scene(viewport, iterations.withLimit(limit), withProfiles(profiles).layers, values, true);
    }

    /** The same scene, which the renderer will look at again. */
    public Scene untuned() {
        return new Scene(viewport, iterations, layers, values, false);
    }

    /** The same look somewhere else, where the colours are fitted afresh. */
    public Scene at(Fractal newFractal, Viewport newViewport, Iterations newIterations) {
        return withFractal(newFractal)
                .withViewport(newViewport)
                .withIterations(newIterations)
                .withProfiles(new Profiles(List.of()));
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
        return new Scene(view, iterations, layers, values, tuned);
    }

    /**
     * This place with the other scene's layers and settings. A layer keeps the profile that it has here, if it colours
     * by the same values in both.
     */
    public Scene withLookOf(Scene other) {
        List<Layer> look = new ArrayList<>(other.withFractal(fractal()).layers);
        for (int index = 0; index < look.size(); index++) {
            Layer layer = look.get(index);
            boolean fits = index < layers.size()
                    && Objects.equals(layer.fractal(), layers.get(index).fractal())
                    && layer.colors().colorsByTheSameAs(layers.get(index).colors());
            look.set(index, layer.withProfile(fits ? layers.get(index).colors().profile() : null));
        }
        return new Scene(viewport, iterations, look, other.values, tuned);
    }

    /** How many times narrower the view is than the fractal's home view. */
    public BigDecimal magnification() {
        return fractal().steadyHome().width().divide(viewport.width(), MathContext.DECIMAL64);
    }

    public Scene withMagnification(BigDecimal magnification) {
        if (magnification.signum() <= 0) {
            throw new InvalidInputException("the magnification must be greater than 0");
        }
        return withViewport(
                viewport.withWidth(fractal().steadyHome().width().divide(magnification, MathContext.DECIMAL64)));
    }

    public Measures measures() {
        return Measures.of(layers);
    }

    /** Whether the picture depends on when orbits escape, and so on the limit and the mapping. */
    public boolean showsEscapes() {
        for (int layer = 0; layer < layers.size(); layer++) {
            if (fractalOf(layer).hasLimit() && layers.get(layer).colors().get(Paint.SOURCE) != ColorSource.MAGNITUDE) {
                return true;
            }
        }
        return false;
    }

    /** Whether a point of the plane gives the same sample in both scenes, the iteration limit aside. */
    public boolean samplesLike(Scene other) {
        boolean alike = measures().equals(other.measures());
        for (int layer = 0; alike && layer < layers.size(); layer++) {
            alike = fractalOf(layer).equals(other.fractalOf(layer));
        }
        return alike;
    }

    /** Whether going from one scene to the other takes no iteration. */
    public boolean differsOnlyInColorFrom(Scene other) {
        return samplesLike(other)
                && viewport.equals(other.viewport)
                && iterations.equals(other.iterations)
                && samples() == other.samples()
                && tuned == other.tuned;
    }

    /** This scene with the limit and colour profiles a share of the way from one tuned scene's to another's. */
    public Scene tunedBetween(Scene from, Scene to, double share) {
        int firstLimit = from.iterations.limit();
        return tunedTo(
                (int) Math.round(firstLimit + (to.iterations.limit() - firstLimit) * share),
                from.profiles().toward(to.profiles(), share));
    }
}
