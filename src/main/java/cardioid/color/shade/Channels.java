package cardioid.color.shade;

import cardioid.formula.code.Code;
import cardioid.formula.code.Value;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import java.util.ArrayList;
import java.util.List;

/** The channels that the stages have asked for, which are the routine's inputs. */
final class Channels {
    private record Read(int layer, Channel channel) {}

    final Code code = new Code();
    final List<Value> inputs = new ArrayList<>();

    private final Measures measures;
    private final List<Read> reads = new ArrayList<>();

    Channels(Measures measures) {
        this.measures = measures;
    }

    boolean has(int layer, Channel channel) {
        return measures.has(layer, channel);
    }

    /** Layers that share a row get the same value, so what they both work out from it is computed once. */
    Value of(int layer, Channel channel) {
        int owner = measures.firstToShare(layer, channel);
        // No indexOf: a record's first equals costs a command several milliseconds.
        for (int i = 0; i < reads.size(); i++) {
            if (reads.get(i).layer == owner && reads.get(i).channel == channel) {
                return inputs.get(i);
            }
        }
        reads.add(new Read(owner, channel));
        inputs.add(code.perLane(Value.Rate.PIXEL));
        return inputs.get(inputs.size() - 1);
    }

    /** Fills the routine's inputs with a run of samples. */
    void load(Samples samples, int from, int length, LaneRoutine.Lanes lanes) {
        for (int i = 0; i < reads.size(); i++) {
            System.arraycopy(samples.row(reads.get(i).layer, reads.get(i).channel), from, lanes.input(i), 0, length);
        }
    }
}
