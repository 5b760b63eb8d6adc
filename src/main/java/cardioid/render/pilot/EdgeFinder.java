package cardioid.render.pilot;

import cardioid.math.FloatExp;
import cardioid.model.scene.Scene;
import cardioid.model.view.Viewport;
import cardioid.render.survey.Probe;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;

/** Finds the detail that is nearest to a view that has none. */
public final class EdgeFinder {
    /**
     * Probes may raise the limit to this, or to the view's own if that is higher. An edge that needs more is missed,
     * and a farther one is found.
     */
    private static final int MIN_CEILING = 20_000;
    /** Doublings. The search for the narrowest view with an edge ends this close to it. */
    private static final double CLOSE_ENOUGH = 1.5;

    private final Probe.Taker probes;

    public EdgeFinder(Probe.Taker probes) {
        this.probes = probes;
    }

    /** Gives a view with the edge in its middle, about as wide as the way there is long. Empty if there is none. */
    public Optional<Probe> nearest(Scene scene) {
        Scene lost = Probe.guide(scene);
        // Distances are in doublings above the lost view. The search widens until it sees an edge, and then bisects.
        double widest = lost.viewport().doublingsBelow(lost.viewport().withWidth(Viewport.MAX_WIDTH));
        double empty = 0;
        double detailed = Math.min(1, widest);
        Probe found = probeAbove(lost, detailed);
        while (found.spots().isEmpty()) {
            if (detailed >= widest) {
                return Optional.of(probe(lost.atHomeOf(lost.fractal())))
                        .filter(home -> !home.spots().isEmpty());
            }
            empty = detailed;
            // Large strides stop short of the home view's size, or they could step over the whole fractal.
            double home = lost.viewport().doublingsBelow(Viewport.HOME);
            detailed = Math.min(widest, Math.max(detailed + 1, Math.min(2 * detailed, home)));
            found = probeAbove(lost, detailed);
        }
        while (detailed - empty > CLOSE_ENOUGH) {
            double middle = (empty + detailed) / 2;
            Probe between = probeAbove(lost, middle);
            if (between.spots().isEmpty()) {
                empty = middle;
            } else {
                detailed = middle;
                found = between;
            }
        }
        Probe.Spot spot = Collections.min(found.spots(), Comparator.comparingDouble(Probe.Spot::offCentre));
        Probe closer = probe(found.scene().withViewport(found.closeUp(spot, 2)));
        return Optional.of(closer.spots().isEmpty() ? found : closer);
    }

    private Probe probeAbove(Scene lost, double doublings) {
        Viewport view = lost.viewport();
        BigDecimal factor = FloatExp.twoToThe(doublings).toBigDecimal();
        return probe(lost.withViewport(
                view.withWidth(view.width().multiply(factor, new MathContext(3)).min(Viewport.MAX_WIDTH))));
    }

    private Probe probe(Scene scene) {
        return probes.probe(scene, Math.max(MIN_CEILING, scene.iterations().limit()));
    }
}
