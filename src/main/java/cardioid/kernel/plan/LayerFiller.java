package cardioid.kernel.plan;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Gatherers;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Readings;
import cardioid.kernel.typed.Evaluator;
import cardioid.model.layer.ColorSource;
import cardioid.model.sample.Channel;
import cardioid.model.sample.LayerMeasures;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fills one layer's channels from the orbits of its group. Those that it shares with a lower layer have been filled
 * already. One thread uses it at a time.
 */
final class LayerFiller {
    private final Member member;
    private final Samples found;
    private final int limit;
    private final int width;

    /** Whether the orbits are followed past the limit, for another layer's sake. */
    private final boolean overruns;

    /** The place of the member's statistic among the group's parts, and of its first tally among the readings. */
    private final int part;

    private final int firstTally;

    /** The group's orbits as this layer would have had them by itself. */
    private final PixelBatch own;

    private final @Nullable Evaluator evaluator;

    /** @param found where the group's orbits will be */
    LayerFiller(Member member, List<OrbitStatistic> parts, Samples found, Pass pass, Evaluator.@Nullable Shared typed) {
        this.member = member;
        this.found = found;
        KernelView picture = pass.picture();
        limit = picture.limit();
        overruns = pass.spareSteps() > 0;
        width = picture.grid().size().width();
        part = parts.contains(member.statistic()) ? parts.indexOf(member.statistic()) : parts.size();
        firstTally = Readings.FIRST_TALLY + Gatherers.firstTally(parts, part);
        int readings =
                member.readsOrbit() ? Readings.FIRST_TALLY + member.statistic().tallyCount() : 0;
        Measures measures =
                new Measures(List.of(LayerMeasures.plain(ColorSource.COUNT, member.slope() && typed != null, false)));
        own = new PixelBatch(new Samples(PixelBatch.CAPACITY, measures, readings));
        evaluator = typed == null ? null : new Evaluator(typed);
    }

    void fill(PixelBatch batch) {
        int count = batch.count();
        Samples target = batch.samples();
        takeOrbits(count);
        put(own.samples().counts, Channel.COUNT, batch);
        for (Channel channel : List.of(Channel.ROOT, Channel.SLOPE_RIGHT, Channel.SLOPE_UP)) {
            put(found.row(0, channel), channel, batch);
        }
        if (target.measures().fills(member.layer(), Channel.NEARNESS)) {
            fillNearness(target.row(member.layer(), Channel.NEARNESS), count);
        }
        if (evaluator != null) {
            own.placeLike(batch);
            evaluator.evaluate(own);
            for (Channel channel : Channel.OF_COLORING) {
                putWhereEscaped(evaluator.row(channel), channel, batch);
            }
        } else if (member.statistic().tallyCount() > 0) {
            putWhereEscaped(found.row(part, Channel.VALUE), Channel.VALUE, batch);
        }
    }

    private void takeOrbits(int count) {
        Samples samples = own.samples();
        System.arraycopy(found.counts, 0, samples.counts, 0, count);
        for (int reading = 0; reading < samples.readings.length; reading++) {
            int from = reading < Readings.FIRST_TALLY ? reading : firstTally + reading - Readings.FIRST_TALLY;
            System.arraycopy(found.readings[from], 0, samples.readings[reading], 0, count);
        }
        for (Channel channel : List.of(Channel.SLOPE_RIGHT, Channel.SLOPE_UP)) {
            if (samples.measures().has(0, channel)) {
                System.arraycopy(found.row(0, channel), 0, samples.row(0, channel), 0, count);
            }
        }
        if (overruns) {
            double[] steps = found.readings[Readings.STEPS];
            for (int pixel = 0; pixel < count; pixel++) {
                if (steps[pixel] > limit && SmoothCount.escaped(samples.counts[pixel])) {
                    samples.counts[pixel] = SmoothCount.UNESCAPED;
                }
            }
        }
    }

    private void fillNearness(double[] nearness, int count) {
        double[] right = found.row(0, Channel.SLOPE_RIGHT);
        double[] up = found.row(0, Channel.SLOPE_UP);
        for (int pixel = 0; pixel < count; pixel++) {
            nearness[pixel] = Math.sqrt(right[pixel] * right[pixel] + up[pixel] * up[pixel]) * width;
        }
    }

    private void put(double[] numbers, Channel channel, PixelBatch batch) {
        if (batch.samples().measures().fills(member.layer(), channel)) {
            System.arraycopy(numbers, 0, batch.samples().row(member.layer(), channel), 0, batch.count());
        }
    }

    private void putWhereEscaped(double[] numbers, Channel channel, PixelBatch batch) {
        if (batch.samples().measures().fills(member.layer(), channel)) {
            double[] counts = own.samples().counts;
            double elsewhere = channel == Channel.OPACITY ? 1 : Double.NaN;
            double[] row = batch.samples().row(member.layer(), channel);
            for (int pixel = 0; pixel < batch.count(); pixel++) {
                row[pixel] = SmoothCount.escaped(counts[pixel]) ? numbers[pixel] : elsewhere;
            }
        }
    }
}
