package cardioid.kernel.direct;

import cardioid.formula.analysis.Dynamics;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.Runner;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The routines that iterate a view in doubles, all derived from its program. It never changes, and all workers share
 * it.
 */
public final class DirectCode {
    final KernelView view;
    final Dynamics dynamics;
    final LaneLayout layout;
    final int firstIteration;
    final boolean isPowerMap;

    // The numbers of the rows. A pair is re and im.
    final int index;
    final int[] pixel;
    final int[] position;
    final int[] variables;
    final int[] jacobian;
    final int[] tallies;

    /** The steps that a lane has taken without stopping. Only tested steps count themselves. */
    final int steps;

    /** The variables as they were a while ago, to which a cycle returns. */
    final int[] saved;

    /** Sets up the lanes from their pixels. */
    final Runner.Shared start;

    /**
     * The part of the start that works out what steps read of the pixel alone, such as |c|. A deep kernel's lanes come
     * to a finisher without that. With no radius none needs it, and this is the whole start.
     */
    final Runner.Shared ofPixel;

    /** A step with no test of the exits. It serves only where an escaped orbit never returns. The lane may overflow. */
    final Runner.Shared untested;

    /**
     * A step that a lane takes only if no exit then stops it. So a lane that stops is left just before its last step.
     * A power map's is left just after it.
     */
    final Runner.Shared tested;

    /** Takes any last step of a lane that has stopped, and fills the rows of {@link #ending}. */
    final Runner.Shared last;

    /** Null for a power map with no radius, which is finished by its potential and needs no tested or last step. */
    final @Nullable Ending ending;

    public DirectCode(KernelView view, LaneMathSelector selector) {
        this.view = view;
        dynamics = view.formula().dynamics();
        isPowerMap = dynamics.powerMap() != null;
        firstIteration = view.firstIteration();
        DirectRoutines routines = new DirectRoutines(view);
        LaneProgram lanes = routines.lanes;
        layout = lanes.layout;
        index = layout.add(LaneLayout.Life.CARRIED);
        pixel = layout.rowsOf(List.of(lanes.pixel.re(), lanes.pixel.im()));
        position =
                layout.rowsOf(lanes.position == null ? List.of() : List.of(lanes.position.re(), lanes.position.im()));
        variables = layout.rowsOf(lanes.variables);
        jacobian = layout.rowsOf(lanes.jacobian);
        tallies = layout.rowsOf(lanes.tallies);
        steps = layout.rowOf(routines.steps);
        saved = new int[variables.length];
        Arrays.setAll(saved, part -> layout.add(LaneLayout.Life.CARRIED));
        ending = isPowerMap && view.radius() == null ? null : new Ending(view, layout);
        routines.finish(ending);
        start = new Runner.Shared(routines.start(), selector);
        ofPixel = view.radius() == null ? start : new Runner.Shared(routines.ofPixel(), selector);
        untested = new Runner.Shared(routines.untested(), selector);
        tested = ending == null ? untested : new Runner.Shared(routines.tested(), selector);
        last = ending == null ? untested : new Runner.Shared(routines.last(), selector);
    }
}
