package cardioid.kernel.plan;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.batch.PooledKernel;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.typed.Evaluator;
import cardioid.model.sample.Samples;
import cardioid.work.CancelToken;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows a pass's orbits in a batch of its own, and hands each layer its channels. One thread uses it at a time. */
final class PassKernel implements Kernel {
    private final Kernel orbits;
    private final PixelBatch followed;
    private final List<GuestFinisher> guests = new ArrayList<>();
    private final List<LayerFiller> layers = new ArrayList<>();

    /** One that any number of threads may use. */
    static Kernel of(Pass pass, Kernel orbits, LaneMathSelector selector) {
        Map<Integer, Evaluator.Shared> evaluators = new HashMap<>();
        for (Member member : pass.members()) {
            if (member.typed() != null) {
                evaluators.put(member.layer(), new Evaluator.Shared(member.typed(), pass.picture(), selector));
            }
        }
        return new PooledKernel(() -> new PassKernel(pass, orbits, evaluators, selector));
    }

    private PassKernel(Pass pass, Kernel orbits, Map<Integer, Evaluator.Shared> evaluators, LaneMathSelector selector) {
        this.orbits = orbits;
        followed = new PixelBatch(pass.host()
                .newSamples(
                        pass.parts(),
                        pass.view().tracking().slope(),
                        !pass.guests().isEmpty()));
        addLayers(pass.host(), followed.samples(), pass, evaluators);
        int firstTally = pass.host().statistic().tallyCount();
        for (Guest guest : pass.guests()) {
            GuestFinisher finisher = new GuestFinisher(guest, pass.picture(), followed, firstTally, selector);
            guests.add(finisher);
            addLayers(guest.group(), finisher.samples(), pass, evaluators);
            firstTally += guest.tallies().tallyCount();
        }
    }

    private void addLayers(OrbitGroup group, Samples found, Pass pass, Map<Integer, Evaluator.Shared> evaluators) {
        for (Member member : group.members()) {
            layers.add(new LayerFiller(member, group.parts(), found, pass, evaluators.get(member.layer())));
        }
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        followed.placeLike(batch);
        long work = orbits.compute(followed, cancel);
        for (GuestFinisher guest : guests) {
            guest.finish();
        }
        for (LayerFiller layer : layers) {
            layer.fill(batch);
        }
        return work;
    }
}
