package cardioid.formula.fused;

import cardioid.formula.code.LaneLoop;
import cardioid.formula.code.Lookup;
import cardioid.formula.code.Routine;
import cardioid.math.VectorApi;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A routine as vector bytecode. It never changes, so any number of threads may run it. */
public final class FusedRoutine implements LaneLoop {
    /**
     * So many lanes go through all the segments together, and stay in the first-level cache between them. It is a
     * multiple of every vector's width.
     */
    private static final int BLOCK = 256;

    /**
     * How long C2 is given to compile a segment. If that still allocates then, it is probably too long to inline, and
     * segments of half the length are given twice the time.
     */
    private static final Duration FIRST_PATIENCE = Duration.ofSeconds(3);

    private static final int MAX_HALVINGS = 2;

    private record TableLoop(Lookup table, int keys, int entries) implements LaneLoop {
        @Override
        public void run(double[][] rows, double[] uniforms, int from, int to, int times) {
            table.read(rows[keys], rows[entries], from, to);
        }
    }

    private final LaneLoop[] segments;
    private final boolean repeats;

    private FusedRoutine(Routine routine, int halvings) throws ReflectiveOperationException {
        int width = VectorApi.load();
        List<Segment> parts = Segment.of(routine, width, halvings);
        segments = new LaneLoop[parts.size()];
        Iterator<Lookup> tables = routine.tables.iterator();
        for (int i = 0; i < segments.length; i++) {
            Segment part = parts.get(i);
            segments[i] = part.isLookup()
                    ? new TableLoop(
                            tables.next(),
                            part.body().get(0).operands()[0],
                            part.body().get(0).target)
                    : Emitter.define(part, width);
        }
        repeats = parts.get(0).repeats();
    }

    private FusedRoutine(LaneLoop[] segments, boolean repeats) {
        this.segments = segments;
        this.repeats = repeats;
    }

    /** The same bytecode with the tables of another routine, which must have the same listing. */
    public FusedRoutine withTablesOf(Routine routine) {
        LaneLoop[] bound = segments.clone();
        Iterator<Lookup> tables = routine.tables.iterator();
        for (int i = 0; i < bound.length; i++) {
            if (bound[i] instanceof TableLoop loop) {
                bound[i] = new TableLoop(tables.next(), loop.keys, loop.entries);
            }
        }
        return new FusedRoutine(bound, repeats);
    }

    /** It gives the right bits at once, but is very slow until the JIT has compiled it. */
    public static FusedRoutine cold(Routine routine) throws ReflectiveOperationException {
        return new FusedRoutine(routine, 0);
    }

    /** Waits for the JIT to compile it. Null if that fails, or once it is no longer wanted. */
    public static @Nullable FusedRoutine warm(Routine routine, BooleanSupplier wanted)
            throws ReflectiveOperationException {
        if (!compilesMasks() && Emitter.needsMasks(routine)) {
            return null;
        }
        double[][] rows = new double[routine.rowCount][VectorApi.EXERCISED_LANES];
        double[] uniforms = routine.prologue.newSlots();
        Arrays.fill(uniforms, 0);
        for (int halvings = 0; halvings <= MAX_HALVINGS && wanted.getAsBoolean(); halvings++) {
            FusedRoutine fused = new FusedRoutine(routine, halvings);
            Duration patience = FIRST_PATIENCE.multipliedBy(1L << halvings);
            if (Arrays.stream(fused.segments)
                    .allMatch(segment -> wanted.getAsBoolean()
                            && VectorApi.becomesCompiled(
                                    lanes -> segment.run(rows, uniforms, 0, lanes, lanes > 1 ? 1 : 3), patience))) {
                return fused;
            }
        }
        return null;
    }

    /** On x86, Java 17 never compiles a mask of two lanes, and Java 25 does. Waiting to see would burn 21 seconds. */
    private static boolean compilesMasks() throws ReflectiveOperationException {
        return VectorApi.load() > 2
                || !List.of("amd64", "x86_64").contains(System.getProperty("os.arch"))
                || Runtime.version().feature() >= 25;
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
