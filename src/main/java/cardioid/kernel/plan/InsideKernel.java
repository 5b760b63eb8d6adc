package cardioid.kernel.plan;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Readings;
import cardioid.kernel.typed.Evaluator;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.work.CancelToken;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs an {@link InsidePass} on a batch whose counts are known. One thread uses it at a time. */
final class InsideKernel implements Kernel {
    /** A layer, the run of the pass's tallies that are its own, and the code for its values. */
    record Reader(int layer, int firstTally, int tallyCount, Evaluator.Shared code) {}

    /** A reader with this thread's own arrays. */
    private record Worker(Reader reader, PixelBatch batch, Evaluator evaluator) {}

    private final @Nullable Kernel orbits;
    private final PixelBatch followed;
    private final List<Worker> workers = new ArrayList<>();

    /** For each pixel that is followed, its place in the batch. */
    private final int[] places = new int[PixelBatch.CAPACITY];

    /** @param orbits null if there is nothing to gather */
    InsideKernel(@Nullable Kernel orbits, int tallyCount, List<Reader> readers) {
        this.orbits = orbits;
        followed = newBatch(tallyCount);
        for (Reader reader : readers) {
            workers.add(new Worker(reader, newBatch(reader.tallyCount), new Evaluator(reader.code)));
        }
    }

    private static PixelBatch newBatch(int tallyCount) {
        return new PixelBatch(new Samples(PixelBatch.CAPACITY, Measures.COUNTS, Readings.FIRST_TALLY + tallyCount));
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        followed.clear();
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            if (staysInAnyLayer(batch.samples(), pixel)) {
                places[followed.count()] = pixel;
                followed.add(batch.x[pixel], batch.y[pixel]);
            }
        }
        if (followed.count() == 0) {
            return 0;
        }
        long work = orbits == null ? 0 : orbits.compute(followed, cancel);
        for (Worker worker : workers) {
            evaluate(worker, batch.samples());
        }
        return work;
    }

    private boolean staysInAnyLayer(Samples samples, int pixel) {
        for (Worker worker : workers) {
            if (!SmoothCount.escaped(samples.row(worker.reader.layer, Channel.COUNT)[pixel])) {
                return true;
            }
        }
        return false;
    }

    private void evaluate(Worker worker, Samples target) {
        Reader reader = worker.reader;
        worker.batch.placeLike(followed);
        for (int tally = 0; tally < reader.tallyCount; tally++) {
            int place = Readings.FIRST_TALLY + tally;
            System.arraycopy(
                    followed.samples().readings[reader.firstTally + place],
                    0,
                    worker.batch.samples().readings[place],
                    0,
                    followed.count());
        }
        worker.evaluator.evaluate(worker.batch);
        double[] counts = target.row(reader.layer, Channel.COUNT);
        for (Channel channel : Channel.OF_COLORING) {
            double[] numbers = worker.evaluator.row(channel);
            double[] row = target.row(reader.layer, channel);
            for (int next = 0; next < followed.count() && row.length > 0; next++) {
                if (!SmoothCount.escaped(counts[places[next]])) {
                    row[places[next]] = numbers[next];
                }
            }
        }
    }
}
