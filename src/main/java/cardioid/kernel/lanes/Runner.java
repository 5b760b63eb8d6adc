package cardioid.kernel.lanes;

import cardioid.formula.code.Interpreter;
import cardioid.formula.code.LaneLoop;
import cardioid.formula.code.Routine;
import cardioid.formula.code.Value;
import cardioid.formula.fused.Fuser;
import cardioid.work.CancelToken;
import org.jspecify.annotations.Nullable;

/** Runs a routine over lanes in the fastest way that is ready. One thread uses it at a time. */
public final class Runner {
    /** The instructions of z² + c. Work is counted in such steps. */
    public static final int PLAINEST_STEP = 5;

    /** For counting work: starting a loop is taken to cost as much as this many lanes. */
    private static final int LANES_OF_OVERHEAD = 48;

    /**
     * Work is reported to the fuser in lots of this many operations. Threads that reported every run would spend their
     * time on the counter that they share.
     */
    private static final long REPORT_EVERY = 1_000_000;

    /** Instructions. A burst of a shorter routine is over in a few milliseconds. */
    private static final int COSTLY_ROUTINE = 1000;

    /** A routine with its place in the fuser. All of a view's threads share it. */
    public static final class Shared {
        private final Routine routine;
        private final LaneMathSelector selector;
        private final Fuser.Entry entry;

        public Shared(Routine routine, LaneMathSelector selector) {
            this.routine = routine;
            this.selector = selector;
            entry = selector.fuser().entryFor(routine);
        }

        public Routine routine() {
            return routine;
        }

        /** Of one run, in steps of z² + c on one lane. */
        public long work(int lanes) {
            return (long) (lanes + LANES_OF_OVERHEAD) * Math.max(1, cost() / PLAINEST_STEP);
        }

        /** The instructions in one run. */
        public int cost() {
            return routine.body.size();
        }
    }

    private final Shared shared;
    private final Routine routine;
    private final double[] uniforms;
    private boolean uniformsChanged = true;

    /** The first run is reported at once. */
    private long unreported = REPORT_EVERY;

    /** The rows of the lanes that were last given, followed by working space. That is made when it is first needed. */
    private double[][] rows = {};

    private @Nullable Lanes bound;
    private @Nullable LaneLoop interpreter;

    public Runner(Shared shared) {
        this.shared = shared;
        routine = shared.routine;
        uniforms = routine.prologue.newSlots();
    }

    /** The slot of a uniform input. */
    public int slotOf(Value uniform) {
        return routine.prologue.slotOf(uniform);
    }

    /** Sets a uniform, which is an input that is the same in all lanes. */
    public void set(int slot, double number) {
        uniforms[slot] = number;
        uniformsChanged = true;
    }

    /** Sets so many uniforms that follow each other. */
    public void set(int slot, double[] numbers, int first, int count) {
        System.arraycopy(numbers, first, uniforms, slot, count);
        uniformsChanged = true;
    }

    public void run(Lanes lanes, int times) {
        if (uniformsChanged) {
            routine.prologue.run(uniforms);
            uniformsChanged = false;
        }
        if (lanes != bound) {
            bind(lanes);
        }
        LaneLoop fused = shared.entry.fused();
        shared.selector.count(fused != null, lanes, times);
        if (fused != null) {
            // Fused code cannot poll, so a costly burst is taken a step at a time.
            int atOnce = shared.cost() > COSTLY_ROUTINE ? 1 : times;
            for (int done = 0; done < times; done += atOnce) {
                CancelToken.poll();
                fused.run(rows, uniforms, lanes.from, lanes.count, atOnce);
            }
            return;
        }
        if (interpreter == null) {
            interpreter = new Interpreter(routine, Lanes.CAPACITY);
        }
        interpreter.run(rows, uniforms, lanes.from, lanes.count, times);
        unreported += (long) times * shared.cost() * (lanes.count - lanes.from + LANES_OF_OVERHEAD);
        if (unreported > REPORT_EVERY) {
            shared.entry.spend(unreported);
            unreported = 0;
        }
    }

    private void bind(Lanes lanes) {
        if (bound == null) {
            rows = new double[routine.rowCount][];
            for (int row = routine.laneRows; row < rows.length; row++) {
                CancelToken.poll();
                rows[row] = new double[Lanes.CAPACITY];
            }
        }
        bound = lanes;
        System.arraycopy(lanes.rows, 0, rows, 0, routine.laneRows);
    }
}
