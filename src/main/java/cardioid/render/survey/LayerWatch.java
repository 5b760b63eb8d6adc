package cardioid.render.survey;

import cardioid.formula.graph.ColorRule;
import cardioid.model.layer.Coloring;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import java.util.Optional;

/** Counts what one layer's samples show, to tell whether it would be {@link Blank} alone. Any thread may use it. */
final class LayerWatch {
    /** Fewer than one pixel in this many are strays, such as those that start on a root. */
    private static final int STRAYS = 500;

    /** The layer by itself. */
    private final Scene scene;

    private final int layer;
    private final long mostStrays;
    private final boolean isTyped;
    private final boolean hasPeriods;

    // The samples whose orbits stopped and those whose orbits stayed, and how many of each have a colour of their own.
    private long stopped;
    private long stoppedInColor;
    private long stayed;
    private long stayedInColor;

    /** Whether so much has colour that no later sample could make the layer blank. Counting then stops. */
    private volatile boolean showsSomething;

    LayerWatch(Scene whole, int layer, long samples) {
        mostStrays = samples / STRAYS;
        this.layer = layer;
        scene = whole.only(layer);
        isTyped = scene.measures().layer(0).coloring() != null;
        hasPeriods = scene.measures().layer(0).period();
    }

    /** Counts the first so many samples. */
    void note(Samples samples, int length) {
        if (showsSomething) {
            return;
        }
        double[] counts = samples.row(layer, Channel.COUNT);
        double[] values = samples.row(layer, Channel.VALUE);
        double[] reds = samples.row(layer, Channel.RED);
        double[] periods = samples.row(layer, Channel.PERIOD);
        int stops = 0;
        int coloredStops = 0;
        int coloredStays = 0;
        for (int i = 0; i < length; i++) {
            boolean hasValue = isTyped && (has(values, i) || has(reds, i));
            if (SmoothCount.escaped(counts[i])) {
                stops++;
                coloredStops += hasValue || !isTyped ? 1 : 0;
            } else {
                coloredStays += hasValue || (hasPeriods && periods[i] > 0) ? 1 : 0;
            }
        }
        synchronized (this) {
            stopped += stops;
            stoppedInColor += coloredStops;
            stayed += length - stops;
            stayedInColor += coloredStays;
            showsSomething = stoppedInColor > mostStrays
                    && (stayedInColor > 0 || !scene.colors().typesInside());
        }
    }

    private static boolean has(double[] channel, int index) {
        return channel.length > 0 && !Double.isNaN(channel[index]);
    }

    /** Where nothing has stopped, this follows a sample of the formula's orbits, which takes some milliseconds. */
    synchronized Optional<Blank> verdict() {
        long few = (stopped + stayed) / STRAYS;
        if (showsSomething || !scene.showsEscapes() || stopped + stayed == 0) {
            return Optional.empty();
        }
        Coloring coloring = scene.measures().layer(0).coloring();
        if (coloring != null && lacksValue(coloring.rule(), few)) {
            return Optional.of(Blank.NO_VALUE);
        }
        boolean nothingStops = stopped + stayedInColor <= few
                && !scene.colors().typesInside()
                && !scene.fractal().stopsAnywhere();
        return nothingStops ? Optional.of(Blank.NO_ORBIT_STOPS) : Optional.empty();
    }

    private boolean lacksValue(ColorRule rule, long few) {
        ColorRule.Part inside = rule.inside();
        return (stopped > few && stoppedInColor == 0 && !rule.outside().mayLackValue())
                || (inside != null && stayed > few && stayedInColor == 0 && !inside.mayLackValue());
    }
}
