package cardioid.model.edit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the user does, however many changes it makes: a drag, a burst of typing, a flight. Changes that pass
 * the same gesture are one step to undo, and one place to go back to.
 */
public final class Gesture {
    private @Nullable String name;
    private final @Nullable Gesture whole;
    private final boolean background;

    private Gesture(@Nullable String name, @Nullable Gesture whole, boolean background) {
        this.name = name;
        this.whole = whole;
        this.background = background;
    }

    /** Its step is named after what it changes. */
    public Gesture() {
        this(null, null, false);
    }

    /** @param name what follows "Undo" in the menu */
    public Gesture(String name) {
        this(name, null, false);
    }

    /** One that runs on while the user does other things, and is one step all the same. */
    public static Gesture inBackground(String name) {
        return new Gesture(name, null, true);
    }

    /** Names one that a control began, which does not know what it changes. */
    public Gesture named(String newName) {
        name = newName;
        return this;
    }

    /** A part is undone by itself, but Back passes over all parts at once. */
    public Gesture newPart() {
        return new Gesture(name, whole(), background);
    }

    Gesture whole() {
        return whole == null ? this : whole;
    }

    Optional<String> name() {
        return Optional.ofNullable(name);
    }

    boolean isInBackground() {
        return background;
    }
}
