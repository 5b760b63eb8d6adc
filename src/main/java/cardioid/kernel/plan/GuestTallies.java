package cardioid.kernel.plan;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Value;
import cardioid.kernel.lanes.OrbitStatistic;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a host's kernel gathers for a {@link Guest}: the guest's own statistic, and what tells how its orbit ended.
 *
 * @param gate the least |z|² that ends the guest's orbit, if that may be before the host's ends
 * @param skipsStart whether the host's kernel observes z₀, which is no point of the guest's
 */
record GuestTallies(OrbitStatistic own, OptionalDouble gate, boolean skipsStart) implements OrbitStatistic {
    /** |z|² of the last point before the end. */
    static final int LAST_NORM = 0;

    /** With a gate: the number of points before the end. */
    static final int POINTS = 1;

    /** With a gate: the latest point as re and im. Once one has ended the orbit, that one stays. */
    static final int Z = 2;

    /** Where the guest's own tallies start. */
    int firstOwn() {
        return gate.isPresent() ? Z + 2 : LAST_NORM + 1;
    }

    /** To skip z₀ takes one more tally, at the end, which tells whether it has passed. */
    @Override
    public int tallyCount() {
        return firstOwn() + own.tallyCount() + (skipsStart ? 1 : 0);
    }

    @Override
    public List<Value> observe(List<Value> tallies, Sighting point) {
        Complex z = point.z().times(point.scale());
        Code code = point.scale().code();
        List<Value> next = new ArrayList<>(List.of(z.norm()));
        if (gate.isPresent()) {
            next.addAll(List.of(tallies.get(POINTS).plus(1), z.re(), z.im()));
        }
        next.addAll(own.observe(tallies.subList(firstOwn(), firstOwn() + own.tallyCount()), point));
        if (gate.isPresent()) {
            Value bound = code.uniform(gate.getAsDouble());
            Value keptNorm = new Complex(tallies.get(Z), tallies.get(Z + 1)).norm();
            Value latestNorm = keptNorm.ifLess(bound, z.norm(), keptNorm);
            for (int tally = 0; tally < next.size(); tally++) {
                Value tested = tally == Z || tally == Z + 1 ? keptNorm : latestNorm;
                next.set(tally, tested.ifLess(bound, next.get(tally), tallies.get(tally)));
            }
        }
        if (skipsStart) {
            Value hasStarted = tallies.get(next.size());
            for (int tally = LAST_NORM + 1; tally < next.size(); tally++) {
                next.set(tally, hasStarted.select(next.get(tally), tallies.get(tally)));
            }
            next.add(code.constant(1));
        }
        return next;
    }

    /** Only the last norm can be taken from the reference. */
    @Override
    public boolean allowsBla() {
        return tallyCount() == 1;
    }
}
