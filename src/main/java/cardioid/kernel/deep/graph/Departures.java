package cardioid.kernel.deep.graph;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Point;
import cardioid.formula.exact.ChangeBounds;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Substitution;
import cardioid.kernel.deep.orbit.Anchor;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.schedule.Departure;
import cardioid.kernel.program.ExactStep;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.big.BigComplex;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Finds out how any program's step leaves an anchor, if that is a critical point from which orbits go on. */
final class Departures {
    /** The step is measured at 2^this from the anchor, and at half that. */
    private static final int LOG2_OF_PROBE = -40;

    /** An anchor is no critical point below the first. Above the second, a picture could show nothing of it. */
    private static final double LEAST_DEGREE = 1.25;

    private static final int MOST_DEGREE = 16;

    /** A degree this near to a whole one is taken for that. */
    private static final double ROUNDING = 1e-4;

    private Departures() {}

    static Optional<Departure> of(GraphStep step, BigComplex pixel, Orbit orbit) {
        Anchor anchor = Objects.requireNonNull(orbit.anchor);
        PhasedProgram program = step.program.phased();
        BigComplex z = anchor.state().get(0);
        PowerMap map = step.traits().view().formula().dynamics().powerMap();
        if (map != null && z.isZero() && !step.traits().view().formula().isJulia()) {
            return Optional.of(Departure.of(map));
        }
        int bits = step.method.bits - (MOST_DEGREE + 1) * LOG2_OF_PROBE;
        ExactStep exact = new ExactStep(program, anchor.phase(), List.of(), bits);
        BigComplex image = exact.take(List.of(z), pixel).get(0);
        if (exact.exitTaken() != null) {
            return Optional.empty();
        }
        double[] changes = new double[2];
        for (int halvings = 0; halvings < changes.length; halvings++) {
            double distance = Math.scalb(1.0, LOG2_OF_PROBE - halvings);
            BigComplex moved = z.plus(BigComplex.of(0.8 * distance, 0.6 * distance), bits);
            changes[halvings] = ChangeBounds.log2(exact.take(List.of(moved), pixel)
                    .get(0)
                    .minus(image, bits)
                    .rounded()
                    .abs());
        }
        double measured = changes[0] - changes[1];
        double degree = Math.abs(measured - Math.rint(measured)) < ROUNDING ? Math.rint(measured) : measured;
        if (!(degree >= LEAST_DEGREE && degree <= MOST_DEGREE)) {
            return Optional.empty();
        }

        OrbitStep first = step.stepAt(orbit, orbit.first);
        PerturbedPhase phase = step.program.phases().get(anchor.phase());
        // Without the integral, first-order terms that cancel leave more rounding than change.
        if (!phase.integrates
                && !program.isHolomorphic()
                && exceedsResolution(step, first, OrbitStep.Size.ROUNDING_GAIN)) {
            return Optional.empty();
        }
        Map<String, Point> numbers = new LinkedHashMap<>();
        phase.stored
                .keySet()
                .forEach(name -> numbers.put(name, first.point(first.layout().stored(numbers.size()))));
        String variable = program.variables().get(0);
        Substitution named = new Substitution(Map.of(
                PerturbedPhase.deltaOf(variable),
                Node.input(Departure.DELTA),
                PerturbedPhase.deltaOf(PhasedProgram.PIXEL),
                Node.input(Departure.DELTA_C),
                PerturbedPhase.tangentOf(variable, 0),
                Node.input(Departure.TANGENT),
                PerturbedPhase.tangentOf(PhasedProgram.PIXEL, 0),
                Node.input(Departure.SEED),
                PerturbedPhase.GENTLE,
                Node.ONE));
        PerturbedPhase.Variant variant = phase.variant(first.traits().kind(), false);
        return Optional.of(new Departure(
                named.of(variant.deltas().get(0)),
                named.of(variant.tangents().get(0).get(0)),
                exceedsResolution(step, first, OrbitStep.Size.JUMP) ? named.of(variant.crossings()) : Node.ZERO,
                numbers,
                degree,
                changes[0] - degree * LOG2_OF_PROBE,
                false,
                program.isHolomorphic(),
                first.point(first.layout().state(0))));
    }

    private static boolean exceedsResolution(GraphStep step, OrbitStep first, OrbitStep.Size size) {
        return step.traits()
                .resolution()
                .isSmallerThan(first.wide(first.layout().size(size)));
    }
}
