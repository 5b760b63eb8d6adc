package cardioid.formula.fused;

import cardioid.formula.code.LaneLoop;
import cardioid.formula.code.Routine;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A routine as vector bytecode. It has no state, so any number of threads may run it. */
public final class FusedRoutine implements LaneLoop {
    /** Lanes that stay in the first-level cache between segments. A multiple of every segment's stride. */
    private static final int BLOCK = 192;

    private final LaneLoop[] segments;
    private final boolean repeats;
    private final int rowCount;
    private final int uniformCount;

    /** It gives the right bits at once, but is very slow until {@link #warmUp}. */
    public FusedRoutine(Routine routine) throws ReflectiveOperationException {
        int width = VectorApi.load();
        List<Segment> parts = Segment.of(routine);
        segments = new LaneLoop[parts.size()];
        for (int i = 0; i < segments.length; i++) {
            segments[i] = Emitter.define(parts.get(i), width);
        }
        repeats = parts.get(0).repeats();
        rowCount = routine.rowCount;
        uniformCount = routine.prologue.newSlots().length;
    }

    /** Gives whether the JIT has compiled all of it. It stops early once it is no longer wanted. */
    public boolean warmUp(BooleanSupplier wanted) {
        double[][] rows = new double[rowCount][VectorApi.EXERCISED_LANES];
        double[] uniforms = new double[uniformCount];
        for (LaneLoop segment : segments) {
            if (!wanted.getAsBoolean()
                    || !VectorApi.becomesCompiled(lanes -> segment.run(rows, uniforms, 0, lanes, lanes > 1 ? 1 : 3))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void run(double[][] rows, double[] uniforms, int from, int to, int times) {
        if (repeats) {
            segments[0].run(rows, uniforms, from, to, times);
            return;
        }
        for (int first = from; first < to; first += BLOCK) {
            for (int time = 0; time < times; time++) {
                for (LaneLoop segment : segments) {
                    segment.run(rows, uniforms, first, Math.min(to, first + BLOCK), 1);
                }
            }
        }
    }
}
