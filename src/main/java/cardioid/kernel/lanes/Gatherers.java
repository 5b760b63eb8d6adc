package cardioid.kernel.lanes;

import cardioid.formula.code.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Several statistics that are gathered from one orbit. Each reads only its own tallies, and the compiler works out
 * once what they have in common. Steps are skipped as far as the most demanding of them allows.
 */
public record Gatherers(List<OrbitStatistic> parts) implements OrbitStatistic {
    /** Each part must have a tally, and no parts of its own. */
    public static OrbitStatistic of(List<OrbitStatistic> parts) {
        return parts.isEmpty()
                ? NoStatistic.INSTANCE
                : parts.size() == 1 ? parts.get(0) : new Gatherers(List.copyOf(parts));
    }

    /** Where a part's tallies start. For the number of parts, it is the number of tallies. */
    public static int firstTally(List<OrbitStatistic> parts, int part) {
        int first = 0;
        for (int before = 0; before < part; before++) {
            first += parts.get(before).tallyCount();
        }
        return first;
    }

    @Override
    public int tallyCount() {
        return firstTally(parts, parts.size());
    }

    @Override
    public double initialTally(int tally) {
        int part = 0;
        while (firstTally(parts, part + 1) <= tally) {
            part++;
        }
        return parts.get(part).initialTally(tally - firstTally(parts, part));
    }

    @Override
    public List<Value> observe(List<Value> tallies, Sighting point) {
        List<Value> next = new ArrayList<>();
        for (OrbitStatistic part : parts) {
            next.addAll(part.observe(tallies.subList(next.size(), next.size() + part.tallyCount()), point));
        }
        return next;
    }

    @Override
    public double[] joinParts(double[] first, double[] second, int secondLength) {
        double[] both = new double[first.length];
        for (int part = 0; part < both.length; part++) {
            both[part] = parts.get(part).join(first[part], second[part], secondLength);
        }
        return both;
    }

    @Override
    public void joinParts(Lanes lanes, double[][] tallies, double[] stretch, int length) {
        for (int part = 0, first = 0; part < stretch.length; part++) {
            parts.get(part).joinStretch(lanes, tallies[first], stretch[part], length);
            first += parts.get(part).tallyCount();
        }
    }

    @Override
    public double blaTolerance() {
        double tolerance = 1;
        for (OrbitStatistic part : parts) {
            tolerance = Math.min(tolerance, part.blaTolerance());
        }
        return tolerance;
    }

    @Override
    public boolean allowsBla() {
        for (OrbitStatistic part : parts) {
            if (!part.allowsBla()) {
                return false;
            }
        }
        return true;
    }
}
