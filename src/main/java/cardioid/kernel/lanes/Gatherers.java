package cardioid.kernel.lanes;

import cardioid.formula.code.Value;
import java.util.ArrayList;
import java.util.Arrays;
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

    /** The tally of a stretch has those of the parts, one after another. */
    @Override
    public int stretchSize() {
        int size = 0;
        for (OrbitStatistic part : parts) {
            size += part.stretchSize();
        }
        return size;
    }

    @Override
    public PointTally newPointTally() {
        List<PointTally> ofParts =
                parts.stream().map(OrbitStatistic::newPointTally).toList();
        int size = stretchSize();
        return (position, before, z, after) -> {
            double[] tally = new double[size];
            double risk = 0;
            int start = 0;
            for (PointTally part : ofParts) {
                PointTally.Step step = part.of(position, before, z, after);
                System.arraycopy(step.tally(), 0, tally, start, step.tally().length);
                start += step.tally().length;
                risk = Math.max(risk, step.risk());
            }
            return new PointTally.Step(tally, risk);
        };
    }

    @Override
    public boolean readsNeighbours() {
        return parts.stream().anyMatch(OrbitStatistic::readsNeighbours);
    }

    @Override
    public double[] join(double[] first, double[] second, int secondLength) {
        double[] both = new double[first.length];
        int start = 0;
        for (OrbitStatistic part : parts) {
            int end = start + part.stretchSize();
            double[] joined = part.join(
                    Arrays.copyOfRange(first, start, end), Arrays.copyOfRange(second, start, end), secondLength);
            System.arraycopy(joined, 0, both, start, joined.length);
            start = end;
        }
        return both;
    }

    @Override
    public StretchJoiner newJoiner(LaneMathSelector selector) {
        List<StretchJoiner> ofParts =
                parts.stream().map(part -> part.newJoiner(selector)).toList();
        return new StretchJoiner() {
            @Override
            public int longestSkip(Lanes lanes, double[][] tallies, int position) {
                int longest = Integer.MAX_VALUE;
                for (int part = 0; part < parts.size(); part++) {
                    longest = Math.min(longest, ofParts.get(part).longestSkip(lanes, rowsOf(part, tallies), position));
                }
                return longest;
            }

            @Override
            public void join(Lanes lanes, double[][] tallies, double[] stretch, int length) {
                for (int part = 0, start = 0; part < parts.size(); part++) {
                    int end = start + parts.get(part).stretchSize();
                    ofParts.get(part)
                            .join(lanes, rowsOf(part, tallies), Arrays.copyOfRange(stretch, start, end), length);
                    start = end;
                }
            }
        };
    }

    private double[][] rowsOf(int part, double[][] tallies) {
        return Arrays.copyOfRange(tallies, firstTally(parts, part), firstTally(parts, part + 1));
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
