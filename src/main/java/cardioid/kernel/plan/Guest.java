package cardioid.kernel.plan;

import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.reference.DoublesProbe;
import cardioid.kernel.reference.PhasedProgram;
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

    /** A power map's kernel follows no orbit that it knows to be inside, and those stay below this |z|². */
    private static final double KNOWN_INSIDE_NORM = 4;

    /** Null if the group's channels cannot be had from the host's orbits, or if a pass of its own is quicker. */
    static @Nullable Guest of(OrbitGroup group, OrbitGroup host, KernelView picture) {
        double norm = escapeNormOf(group.formula()).orElse(Double.POSITIVE_INFINITY);
        double hostsNorm = escapeNormOf(host.formula()).orElse(0);
        if (norm > hostsNorm || PhasedProgram.readsPicture(picture.formula())) {
            return null;
        }
        OptionalDouble gate = norm < hostsNorm ? OptionalDouble.of(norm) : OptionalDouble.empty();
        // Past 256 a power map's slope no longer changes. Nearer the set it does, and a gate cannot keep it.
        if (group.slope() && gate.isPresent() && !(norm >= Exit.ESCAPE_NORM && isPowerMap(picture.formula()))) {
            return null;
        }
        boolean gathers = gate.isPresent() || group.statistic().tallyCount() > 0;
        boolean skipsStart =
                gathers && isPowerMap(host.formula()) && host.formula().isJulia();
        Guest guest = new Guest(group, new GuestTallies(group.statistic(), gate, skipsStart));
        boolean suits = isPowerMap(host.formula())
                ? guest.suitsPowerMap(norm, picture)
                : !guest.wouldStopSkipping(host, picture);
        return suits ? guest : null;
    }

    private static boolean isPowerMap(Formula formula) {
        return formula.dynamics().powerMap() != null;
    }

    /**
     * At depth a power map's own pass skips, and so costs little beside one that takes every step. And its kernels take
     * no step from a z₀ past the radius, where the guest's would take one.
     */
    private boolean suitsPowerMap(double norm, KernelView picture) {
        PixelGrid grid = picture.grid();
        double farthest = grid.viewport().centre().distanceFromOrigin()
                + 2 * grid.radius().toDouble();
        return norm >= KNOWN_INSIDE_NORM
                && (!picture.formula().isJulia() || farthest * farthest < Exit.ESCAPE_NORM)
                && (tallies.allowsBla() || !DoublesProbe.needsPerturbation(picture));
    }

    private boolean wouldStopSkipping(OrbitGroup host, KernelView picture) {
        return !tallies.allowsBla()
                && group.statistic().allowsBla()
                && host.statistic().allowsBla()
                && picture.grid().finestSpacing().isSmallerThan(DoublesProbe.FINEST);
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
