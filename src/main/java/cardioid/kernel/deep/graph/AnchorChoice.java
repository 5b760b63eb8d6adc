package cardioid.kernel.deep.graph;

import cardioid.formula.code.Point;
import cardioid.kernel.deep.orbit.Anchor;
import cardioid.math.FloatExp;
import java.util.ArrayList;
import java.util.List;

/** Chooses the orbit on which a lane should take a step again, when that has cost it digits. */
final class AnchorChoice {
    private final Anchors anchors;
    private final OrbitStep step;
    private final OrbitStep.Traits traits;
    private final List<Anchors.Site> sites;

    AnchorChoice(Anchors anchors, OrbitStep step) {
        this.anchors = anchors;
        this.step = step;
        traits = step.traits();
        sites = anchors.of(traits.phase());
    }

    /** The choices are numbered from 0, and the last is the direct orbit. */
    int count() {
        return sites.size() + 1;
    }

    /**
     * The one that keeps the most digits: both the lane and its next z should be near the anchor's.
     *
     * @param delta that of z before the step
     * @param gain how much the step stretches the lane's footprint
     */
    int best(Point delta, Point nextZ, double gain) {
        if (sites.isEmpty()) {
            return 0;
        }
        Point nearest = sites.get(traits.nearestAnchor()).z();
        Point fromNearest = step.point(step.layout().offset(0)).plus(delta);
        int best = traits.nearestAnchor();
        double leastLoss = Double.MAX_VALUE;
        for (int index = 0; index < sites.size(); index++) {
            Anchors.Site site = sites.get(index);
            double loss = fromNearest.plus(nearest.minus(site.z())).abs() * gain + nextZ.distanceTo(site.image());
            best = loss < leastLoss ? index : best;
            leastLoss = loss < leastLoss ? loss : leastLoss;
        }
        // The next z is known only as well as the step has left it, so a near tie goes to the anchor.
        double directLoss = step.point(step.layout().state(0)).plus(delta).abs() * gain + nextZ.abs();
        return traits.kind() != OrbitStep.Kind.DIRECT && 2 * directLoss < leastLoss ? sites.size() : best;
    }

    Anchor anchor(int choice) {
        return choice < sites.size() ? sites.get(choice).anchor() : anchors.direct(traits.phase());
    }

    /** The reference's state before the step, less the anchor's. Only that from the nearest needs all its digits. */
    List<FloatExp> offset(int choice) {
        if (choice == sites.size()) {
            return step.state();
        }
        List<Double> nearest = sites.get(traits.nearestAnchor()).rough();
        List<FloatExp> offset = new ArrayList<>();
        for (int part = 0; part < nearest.size(); part++) {
            double between = nearest.get(part) - sites.get(choice).rough().get(part);
            offset.add(step.wide(step.layout().offset(part)).plus(FloatExp.of(between)));
        }
        return offset;
    }
}
