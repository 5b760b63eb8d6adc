package cardioid.render.survey;

import cardioid.model.layer.Profiles;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Fits each layer's colours to some samples of a view. */
public final class ProfileFit {
    private ProfileFit() {}

    /** From every step-th sample. A layer that has no value at any of those gets no profile. */
    public static Profiles fresh(Samples samples, int step) {
        List<Optional<ValueProfile>> profiles = new ArrayList<>();
        for (int layer = 0; layer < samples.measures().layerCount(); layer++) {
            double[] values =
                    Lattice.sortedEscaped(samples.row(layer, Channel.COUNT), samples.colorValues(layer), step);
            profiles.add(values.length == 0 ? Optional.empty() : Optional.of(ValueProfile.of(values)));
        }
        return new Profiles(profiles);
    }

    /** One for every layer of the scene: the one that it has while that serves, so that colours seldom change. */
    public static Profiles steady(Scene scene, Samples samples) {
        Profiles fresh = fresh(samples, 1);
        List<Optional<ValueProfile>> profiles = new ArrayList<>();
        for (int layer = 0; layer < scene.layers().size(); layer++) {
            ValueProfile kept = scene.layers().get(layer).colors().profile();
            ValueProfile found = fresh.get(layer);
            if (found == null) {
                found = kept != null
                        ? kept
                        : ValueProfile.even(0, scene.iterations().limit());
            }
            profiles.add(Optional.of(kept != null && kept.suits(found) ? kept : found));
        }
        return new Profiles(profiles);
    }
}
