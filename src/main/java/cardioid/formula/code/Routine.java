package cardioid.formula.code;

import java.util.List;
import java.util.Map;

/**
 * Code that is ready to run over lanes: it reads some rows and replaces some. Constants and parameters are uniforms,
 * and so are data, as tables are; routines that differ only in those have the same {@link #listing}. It never changes.
 */
public final class Routine {
    /** Computes the uniforms from the uniform inputs. */
    public final Calculation prologue;

    public final List<Instruction> body;

    /** What the body's lookups read, in their order. */
    public final List<Lookup> tables;

    /** The rows below this belong to the lanes. Those from it up to {@link #rowCount} are working space. */
    public final int laneRows;

    public final int rowCount;

    /**
     * @param stored where the inputs are, and any other values that need not be computed again
     * @param results the rows to replace, all at once, each with its new value
     */
    public Routine(Code code, int laneRows, Map<Value, Integer> stored, Map<Integer, Value> results) {
        Scheduler scheduler = new Scheduler(code, laneRows, stored, results);
        this.laneRows = laneRows;
        prologue = scheduler.prologue;
        body = scheduler.schedule();
        tables = List.copyOf(scheduler.tables);
        rowCount = scheduler.rowCount;
    }

    /** One instruction a line. */
    public String listing() {
        StringBuilder text = new StringBuilder().append(laneRows).append(" rows in the lanes\n");
        for (int place = 0; place < body.size(); place++) {
            Code.pollAt(place);
            text.append(body.get(place)).append('\n');
        }
        return text.toString();
    }
}
