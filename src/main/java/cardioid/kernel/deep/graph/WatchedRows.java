package cardioid.kernel.deep.graph;

import cardioid.formula.code.Value;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.direct.TermFinisher;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.LaneLayout;
import java.util.List;

/** The rows of any program's lanes, with those in which a watched step leaves its findings. */
final class WatchedRows {
    final DeltaLanes.Layout layout;

    /** An {@link Alarm}'s number, or 0. */
    final Value alarm;

    /** See {@link PerturbedPhase.Variant}. */
    final Value clearance;

    /** What a {@link TermFinisher} needs, of the first exit that stops the lane. They begin with its z. */
    final List<Value> terms;

    WatchedRows(Step.Traits traits) {
        layout = new DeltaLanes.Layout(traits.shape());
        alarm = layout.row(LaneLayout.Life.PASSING);
        clearance = layout.row(LaneLayout.Life.PASSING);
        terms = layout.rows(TermFinisher.termsFor(traits.view()), LaneLayout.Life.PASSING);
    }
}
