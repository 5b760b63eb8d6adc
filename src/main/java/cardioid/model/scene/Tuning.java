package cardioid.model.scene;

import cardioid.model.layer.Profiles;

/** The limit and the colour profiles that a renderer has fitted to a scene. */
public record Tuning(Scene untuned, int limit, Profiles profiles) {
    /** Tunes a later scene, unless the user has moved on in it to something that this does not fit. */
    public Scene applyTo(Scene later) {
        return later.differsOnlyInColorFrom(untuned) ? later.tunedTo(limit, profiles) : later;
    }
}
