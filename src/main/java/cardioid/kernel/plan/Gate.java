package cardioid.kernel.plan;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Value;
import cardioid.kernel.lanes.OrbitStatistic;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers a statistic only until the orbit passes a radius, and notes how it did so.
 *
 * @param escapeNorm the least |z|² that closes it
 */
record Gate(double escapeNorm, OrbitStatistic inner) implements OrbitStatistic {
    /** The latest point as re and im. Once one has passed the radius, that one stays. */
    static final int Z = 0;

    /** The number of points before that one, and |z|² of the last of them. */
    static final int POINTS = 2;

    static final int LAST_NORM = 3;

    static final int FIRST_INNER = 4;

    @Override
    public int tallyCount() {
        return FIRST_INNER + inner.tallyCount();
    }

    @Override
    public double initialTally(int tally) {
        return tally < FIRST_INNER ? 0 : inner.initialTally(tally - FIRST_INNER);
    }

    @Override
    public List<Value> observe(List<Value> tallies, Sighting point) {
        Code code = point.scale().code();
        Value bound = code.uniform(escapeNorm);
        Complex z = point.z().times(point.scale());
        Value before = new Complex(tallies.get(Z), tallies.get(Z + 1)).norm();
        Complex kept = new Complex(
                before.ifLess(bound, z.re(), tallies.get(Z)), before.ifLess(bound, z.im(), tallies.get(Z + 1)));
        List<Value> whileOpen = new ArrayList<>(List.of(tallies.get(POINTS).plus(1), kept.norm()));
        whileOpen.addAll(inner.observe(tallies.subList(FIRST_INNER, tallies.size()), point));
        List<Value> next = new ArrayList<>(List.of(kept.re(), kept.im()));
        for (Value value : whileOpen) {
            next.add(kept.norm().ifLess(bound, value, tallies.get(next.size())));
        }
        return next;
    }

    @Override
    public boolean allowsBla() {
        return false;
    }
}
