package cardioid.model.scene;

import cardioid.model.layer.Profiles;

/** The limit and the colour profiles that a renderer has fitted to a scene. */
public record Tuning(Scene untuned, int limit, Profiles profiles) {
    /** The profiles in the order of a later scene's layers. One that colours by other values gets none. */
    public Profiles profilesFor(Scene later) {
        return new LayerMatch(untuned, later).carry(profiles);
    }

    /** Tunes a later scene, unless the user has moved on in it to something that this does not fit. */
    public Scene applyTo(Scene later) {
        if (later.tuned()
                || !later.viewport().equals(untuned.viewport())
                || !later.iterations().equals(untuned.iterations())) {
            return later;
        }
        Scene tuned = later.tunedTo(limit, profilesFor(later));
        return tuned.tuned() ? tuned : later;
    }
}
