package cardioid.kernel.plan;

import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.reference.DoublesProbe;
import cardioid.kernel.reference.PhasedProgram;
import cardioid.model.fractal.Formula;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A group whose orbits are the first part of another group's, so that it needs no pass of its own.
 *
 * @param escapeNorm its orbits go on while |z|² is below this
 * @param isGated whether the host's orbits may go on after its own, so that a {@link Gate} has to note where they end
 */
record Guest(OrbitGroup group, double escapeNorm, boolean isGated) {
    /**
     * The host's orbits get this many steps past the limit. A deep kernel sees a point only in the step that leaves it,
     * and an orbit past 256 is this close to any radius, where its slope is taken.
     */
    private static final int STEPS_PAST_GATE = 4;

    /** Null if the group's channels cannot be had from the host's orbits, or not cheaply. */
    static @Nullable Guest of(OrbitGroup group, OrbitGroup host, KernelView picture) {
        OptionalDouble own = escapeNormOf(group.formula());
        double hosts = escapeNormOf(host.formula()).orElseThrow();
        if (own.isEmpty() || own.getAsDouble() > hosts || PhasedProgram.readsPicture(picture.formula())) {
            return null;
        }
        double norm = own.getAsDouble();
        boolean isPowerMap = group.formula().dynamics().powerMap() != null;
        if (norm == hosts && isPowerMap) {
            return new Guest(group, norm, false);
        }
        // Past 256 a power map's slope no longer changes. Nearer the set it does, and a gate cannot keep it.
        boolean hasHostsSlope = norm == hosts
                || (norm >= Exit.ESCAPE_NORM && picture.formula().dynamics().powerMap() != null);
        // A gate lets no step be skipped.
        boolean wouldStopSkipping = picture.grid().finestSpacing().isSmallerThan(DoublesProbe.FINEST)
                && group.statistic().allowsBla()
                && host.statistic().allowsBla();
        return !wouldStopSkipping && (hasHostsSlope || !group.slope()) ? new Guest(group, norm, true) : null;
    }

    /** The least |z|² that stops an orbit, if that is the formula's only test. */
    static OptionalDouble escapeNormOf(Formula formula) {
        Program program = formula.dynamics().program();
        Exit exit = program.exits().get(0);
        double threshold = exit.threshold().knownReal();
        boolean testsSizeAlone = program.exits().size() == 1
                && exit.kind() == Exit.Kind.ESCAPE
                && exit.measure().op() == Op.NORM
                && exit.measure().operand(0).equals(program.nextZ())
                && threshold > 0;
        return testsSizeAlone
                ? OptionalDouble.of(exit.goesOn().op() == Op.AT_MOST ? Math.nextUp(threshold) : threshold)
                : OptionalDouble.empty();
    }

    /** What the host's kernel gathers for it. */
    List<OrbitStatistic> partsInHost() {
        return isGated ? List.of(new Gate(escapeNorm, group.statistic())) : group.parts();
    }

    int spareSteps() {
        return group.spareSteps() + (isGated ? STEPS_PAST_GATE : 0);
    }
}
