package cardioid.kernel.plan;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Gatherers;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Readings;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSource;
import cardioid.model.sample.Channel;
import cardioid.model.sample.LayerMeasures;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import java.util.ArrayList;
import java.util.List;

/**
 * Layers whose orbits are the same to their very end.
 *
 * @param formula the scene's, or one that stops by a colouring's test
 */
record OrbitGroup(Formula formula, List<Member> members) {
    /** All that is gathered for its members. */
    List<OrbitStatistic> parts() {
        List<OrbitStatistic> parts = new ArrayList<>();
        for (Member member : members) {
            if (member.statistic().tallyCount() > 0 && !parts.contains(member.statistic())) {
                parts.add(member.statistic());
            }
        }
        return parts;
    }

    OrbitStatistic statistic() {
        return Gatherers.of(parts());
    }

    boolean slope() {
        boolean slope = false;
        for (Member member : members) {
            slope |= member.slope();
        }
        return slope;
    }

    boolean showsPeriods() {
        return members.stream().anyMatch(member -> member.measures().period());
    }

    /**
     * Room for a batch of its orbits, laid out as a {@link SampleWriter} fills it.
     *
     * @param parts of the statistic that is gathered, starting with its own
     * @param hasReadings whether to take them even if no member reads the orbit
     */
    Samples newSamples(List<OrbitStatistic> parts, boolean slope, boolean hasReadings) {
        boolean roots = members.stream().anyMatch(member -> member.measures().has(Channel.ROOT));
        List<LayerMeasures> layers = new ArrayList<>();
        for (int part = 0; part < Math.max(1, parts.size()); part++) {
            layers.add(LayerMeasures.plain(builtInSourceOf(part), slope, roots));
        }
        boolean takesReadings = hasReadings || members.stream().anyMatch(Member::readsOrbit);
        int readings = takesReadings ? Readings.FIRST_TALLY + Gatherers.firstTally(parts, parts.size()) : 0;
        return new Samples(PixelBatch.CAPACITY, new Measures(layers), readings);
    }

    /** The count, unless the part is a built-in statistic, whose value the kernel works out itself. */
    private ColorSource builtInSourceOf(int part) {
        for (Member member : members) {
            if (member.typed() == null && parts().indexOf(member.statistic()) == part) {
                return member.measures().source();
            }
        }
        return ColorSource.COUNT;
    }
}
