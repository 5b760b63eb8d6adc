package cardioid.kernel.plan;

import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.program.DoublesProbe;
import cardioid.kernel.program.PhasedProgram;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PixelGrid;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Typed colourings whose orbits are all or the first part of another group's, so that they need no pass of their own.
 *
 * @param tallies what the host's kernel gathers for them
 */
record Guest(OrbitGroup group, GuestTallies tallies) {
    /**
     * With a gate, the host's orbits get this many steps past the limit. A deep kernel sees a point only in the step
     * that leaves it, and an orbit past 256 is this close to any radius, where its slope is taken.
     */
    private static final int STEPS_PAST_GATE = 4;

    /** A gate costs about as much as a step of this many operations. With a cheaper step, two passes are quicker. */
    private static final int COST_OF_GATE = 40;

    /** Null if the group's channels cannot be had from the host's orbits, or if a pass of its own is quicker. */
    static @Nullable Guest of(OrbitGroup group, OrbitGroup host, KernelView picture) {
        double norm = escapeNormOf(group.formula()).orElse(Double.POSITIVE_INFINITY);
        double hostsNorm = escapeNormOf(host.formula()).orElse(0);
        if (norm > hostsNorm || PhasedProgram.readsPicture(picture.formula())) {
            return null;
        }
        // A period shows once the pass knows the pixel to be inside, and kernels differ widely in how soon they do.
        if (group.showsPeriods()) {
            return null;
        }
        boolean isGated = norm < hostsNorm;
        if (isGated ? !gateServes(group, norm, host, picture) : !endsAlike(group, host, picture)) {
            return null;
        }
        boolean skipsStart = isPowerMap(host.formula())
                && host.formula().isJulia()
                && group.statistic().tallyCount() > 0;
        OptionalDouble gate = isGated ? OptionalDouble.of(norm) : OptionalDouble.empty();
        return new Guest(group, new GuestTallies(group.statistic(), gate, skipsStart));
    }

    /** For a group with the host's radius. */
    private static boolean endsAlike(OrbitGroup group, OrbitGroup host, KernelView picture) {
        // A guest's tallies let no step be skipped, so at depth a pass of their own is far quicker. Nor can a power
        // map's deep kernel show them the points that are too small for doubles.
        boolean isQuickerAlone = group.statistic().tallyCount() > 0
                && (group.statistic().allowsBla() || isPowerMap(host.formula()))
                && DoublesProbe.needsPerturbation(picture);
        if (isQuickerAlone || !isPowerMap(host.formula())) {
            return !isQuickerAlone;
        }
        // A power map's kernels take no step from a z₀ past the radius, where the guest's would take one.
        PixelGrid grid = picture.grid();
        double farthest = grid.viewport().centre().distanceFromOrigin()
                + 2 * grid.radius().toDouble();
        return !picture.formula().isJulia() || farthest * farthest < Exit.ESCAPE_NORM;
    }

    /** For a group that ends at a smaller |z|² than the host. */
    private static boolean gateServes(OrbitGroup group, double norm, OrbitGroup host, KernelView picture) {
        // Past 256 a power map's slope no longer changes. Nearer the set it does, and a gate cannot keep it.
        boolean hasHostsSlope = norm >= Exit.ESCAPE_NORM && isPowerMap(picture.formula());
        if (isPowerMap(host.formula()) || (group.slope() && !hasHostsSlope)) {
            return false;
        }
        // Every deep step is costly, but a gate lets none be skipped.
        return picture.grid().finestSpacing().isSmallerThan(DoublesProbe.FINEST)
                ? !group.statistic().allowsBla() && !host.statistic().allowsBla()
                : picture.formula().dynamics().newOrbit().cost() > COST_OF_GATE;
    }

    private static boolean isPowerMap(Formula formula) {
        return formula.dynamics().powerMap() != null;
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

    int spareSteps() {
        return tallies.gate().isPresent() ? STEPS_PAST_GATE : 0;
    }
}
