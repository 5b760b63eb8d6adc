package cardioid.model.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A colour profile for each of a scene's layers, from the bottom up. One that has not been fitted is empty. */
public record Profiles(List<Optional<ValueProfile>> ofLayers) {
    public Profiles {
        ofLayers = List.copyOf(ofLayers);
    }

    /** For a scene of one layer. */
    public static Profiles of(ValueProfile profile) {
        return new Profiles(List.of(Optional.of(profile)));
    }

    public @Nullable ValueProfile get(int layer) {
        return layer < ofLayers.size() ? ofLayers.get(layer).orElse(null) : null;
    }

    /** Those at a share of the way to the others. Where only one side has a profile, it is that one. */
    public Profiles toward(Profiles others, double share) {
        List<Optional<ValueProfile>> between = new ArrayList<>();
        for (int layer = 0; layer < Math.max(ofLayers.size(), others.ofLayers.size()); layer++) {
            ValueProfile from = get(layer);
            ValueProfile to = others.get(layer);
            between.add(Optional.ofNullable(from == null ? to : to == null ? from : from.toward(to, share)));
        }
        return new Profiles(between);
    }
}
