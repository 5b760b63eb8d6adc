package cardioid.color.shade;

import cardioid.color.encode.ColorRow;
import cardioid.formula.code.Code;
import cardioid.formula.code.Interpreter;
import cardioid.formula.code.LaneLoop;
import cardioid.formula.code.Routine;
import cardioid.formula.code.Value;
import cardioid.formula.fused.FusedRoutine;
import cardioid.formula.fused.Fuser;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** A routine from some values to others, with lanes to run it in. Any thread may borrow those. */
final class LaneRoutine {
    /** So many lanes keep the rows that are live at a time in the first-level cache. */
    static final int LANES = 512;

    /**
     * The work that the fuser is told of for each lane, however long the routine is. A longer one would gain more, but
     * takes as much longer to compile.
     */
    private static final int WORK_PER_LANE = 4;

    /** Threads that reported every run would spend their time on the counter that they share. */
    private static final int REPORT_EVERY = 1 << 18;

    private final Routine routine;
    private final Fuser.@Nullable Entry entry;
    private final boolean reportsWork;
    private final int inputCount;
    private final double[] uniforms;
    private final Queue<Lanes> idle = new ConcurrentLinkedQueue<>();

    /** One that stays with the interpreter. */
    LaneRoutine(Code code, List<Value> inputs, List<Value> results) {
        this(code, inputs, results, null, false);
    }

    /**
     * @param fuser null to stay with the interpreter
     * @param reportsWork if false, the routine is fused only if another with its listing has been
     */
    LaneRoutine(Code code, List<Value> inputs, List<Value> results, @Nullable Fuser fuser, boolean reportsWork) {
        this.reportsWork = reportsWork;
        inputCount = inputs.size();
        Map<Value, Integer> stored = new HashMap<>();
        for (Value input : inputs) {
            stored.put(input, stored.size());
        }
        Map<Integer, Value> resultRows = new HashMap<>();
        for (Value result : results) {
            resultRows.put(inputCount + resultRows.size(), result);
        }
        routine = new Routine(code, inputCount + results.size(), stored, resultRows);
        entry = fuser == null ? null : fuser.entryFor(routine);
        uniforms = routine.prologue.newSlots();
        routine.prologue.run(uniforms);
    }

    /** Closing them gives them back. */
    Lanes borrow() {
        Lanes lanes = idle.poll();
        return lanes != null ? lanes : new Lanes();
    }

    private static void narrow(double[] from, int count, float[] into, int at) {
        for (int i = 0; i < count; i++) {
            into[at + i] = (float) from[i];
        }
    }

    /** One thread's rows. */
    final class Lanes implements AutoCloseable {
        /** Working space for whoever has borrowed them. */
        final ColorRow colors = new ColorRow(LANES);

        private final double[][] rows = new double[routine.rowCount][LANES + LaneLoop.OVERRUN];
        private @Nullable LaneLoop interpreter;
        private @Nullable LaneLoop fused;
        private int unreported;

        double[] input(int index) {
            return rows[index];
        }

        double[] result(int index) {
            return rows[inputCount + index];
        }

        void run(int count) {
            FusedRoutine ready = fused == null && entry != null ? entry.fused() : null;
            if (ready != null) {
                fused = ready.withTablesOf(routine);
            }
            if (fused != null) {
                fused.run(rows, uniforms, 0, count, 1);
                return;
            }
            if (interpreter == null) {
                interpreter = new Interpreter(routine, LANES);
            }
            interpreter.run(rows, uniforms, 0, count, 1);
            unreported += reportsWork ? WORK_PER_LANE * count : 0;
            if (unreported >= REPORT_EVERY && entry != null) {
                entry.spend(unreported);
                unreported = 0;
            }
        }

        /** For a routine whose results are the {@link Rgba#parts} of a colour. */
        void store(int count, ColorRow into, int at) {
            narrow(result(0), count, into.red, at);
            narrow(result(1), count, into.green, at);
            narrow(result(2), count, into.blue, at);
            if (routine.laneRows - inputCount > 3) {
                narrow(result(3), count, into.opacity, at);
            } else {
                Arrays.fill(into.opacity, at, at + count, 1);
            }
        }

        @Override
        public void close() {
            idle.add(this);
        }
    }
}
