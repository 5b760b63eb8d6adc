package cardioid.model.scene;

import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Profiles;
import cardioid.model.layer.ValueProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Pairs each layer of a later scene with one of an earlier scene that colours by the same values, wherever it lay. */
public record LayerMatch(Scene earlier, Scene later) {
    /** The earlier layers' profiles, in the later layers' order. A layer that has no match gets none. */
    public Profiles carry(Profiles profiles) {
        List<Optional<ValueProfile>> carried = new ArrayList<>();
        for (int layer = 0; layer < later.layers().size(); layer++) {
            carried.add(Optional.ofNullable(profileFor(layer, profiles)));
        }
        return new Profiles(carried);
    }

    /** Layers that colour alike can still have different profiles, so those tell them apart, and then their places. */
    private @Nullable ValueProfile profileFor(int layer, Profiles profiles) {
        ColorSettings colors = later.layers().get(layer).colors();
        ValueProfile best = null;
        int bestLikeness = -1;
        for (int other = 0; other < earlier.layers().size(); other++) {
            ColorSettings others = earlier.layers().get(other).colors();
            int likeness = (Objects.equals(colors.profile(), others.profile()) ? 2 : 0) + (other == layer ? 1 : 0);
            if (likeness > bestLikeness
                    && colors.colorsByTheSameAs(others)
                    && colors.get(Paint.MAGNITUDE_STEPS).equals(others.get(Paint.MAGNITUDE_STEPS))
                    && later.fractalOf(layer).equals(earlier.fractalOf(other))) {
                best = profiles.get(other);
                bestLikeness = likeness;
            }
        }
        return best;
    }
}
