package cardioid.kernel.reference;

import cardioid.format.text.Entry;
import cardioid.kernel.bla.BlaTable;
import cardioid.kernel.bla.SegmentCache;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Keeps an orbit's steps. A segment that the cache has no room for is kept as its checkpoint, and is walked again if
 * lanes cannot skip it. One thread uses it at a time.
 */
final class StepStore {
    private final OrbitWalker.Setting setting;
    private final List<SegmentCache.Entry<StepSegment>> full = new ArrayList<>();
    private final Map<OrbitStatistic, BlaTable<LinearBla>> tables = new HashMap<>();
    private final List<OrbitStep> latest = new ArrayList<>();
    private OrbitWalker.Checkpoint beforeLatest;
    private StepSegment tail;

    StepStore(OrbitWalker.Setting setting, OrbitWalker.Checkpoint start) {
        this.setting = setting;
        beforeLatest = start;
        tail = new StepSegment(latest, setting.program().layout());
    }

    /** {@link #closeIfFull} must follow before anything else. */
    void append(OrbitStep step) {
        latest.add(step);
    }

    /** The table must have {@link #tabulate caught up}. After a cancel it can be called again. */
    void closeIfFull(OrbitWalker.Checkpoint after, OrbitStatistic statistic) {
        if (latest.size() < (full.isEmpty() ? 1 : StepSegment.LENGTH)) {
            return;
        }
        StepSegment segment = new StepSegment(latest, setting.program().layout());
        if (!full.isEmpty() && setting.program().layout().hasBlas()) {
            tableFor(statistic)
                    .append(segment.blas(statistic, (full.size() - 1) * StepSegment.LENGTH + 1)
                            .whole());
        }
        full.add(setting.cache().new Entry<>(walkerFrom(setting, beforeLatest, latest.size())));
        full.get(full.size() - 1).offer(segment);
        beforeLatest = after;
        latest.clear();
        tail = new StepSegment(latest, setting.program().layout());
    }

    /** Static, so that the cache keeps no orbit alive. */
    private static Supplier<StepSegment> walkerFrom(
            OrbitWalker.Setting setting, OrbitWalker.Checkpoint start, int count) {
        return () -> {
            OrbitWalker walker = new OrbitWalker(setting, start);
            List<OrbitStep> steps = Stream.generate(
                            () -> Objects.requireNonNull(walker.step()).step())
                    .limit(count)
                    .toList();
            return new StepSegment(steps, setting.program().layout());
        };
    }

    private BlaTable<LinearBla> tableFor(OrbitStatistic statistic) {
        return tables.computeIfAbsent(statistic, unseen -> StepSegment.newTable(StepSegment.LENGTH, statistic));
    }

    /** Brings the statistic's table up to the last full segment. */
    void tabulate(OrbitStatistic statistic, CancelToken cancel, Progress progress) {
        BlaTable<LinearBla> table = tableFor(statistic);
        while (setting.program().layout().hasBlas() && table.blocks() + 1 < full.size()) {
            cancel.throwIfCancelled();
            progress.report("Preparing to skip steps", (double) table.blocks() / full.size());
            table.append(full.get(table.blocks() + 1)
                    .glance()
                    .blas(statistic, table.blocks() * StepSegment.LENGTH + 1)
                    .whole());
        }
    }

    Orbit.Steps upTo(int end, OrbitStatistic statistic) {
        List<Supplier<StepSegment>> segments = new ArrayList<>(full);
        if (tail.count() < latest.size()) {
            tail = new StepSegment(latest, setting.program().layout());
        }
        StepSegment last = tail;
        segments.add(() -> last);
        return new Orbit.Steps(segments, statistic, tableFor(statistic).upTo(end));
    }
}
