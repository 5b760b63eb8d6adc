package cardioid.model.edit;

/**
 * One thing that the user does, however many changes it makes: a drag, a burst of typing, a flight. Changes that pass
 * the same gesture are one step in the history.
 */
public final class Gesture {}
