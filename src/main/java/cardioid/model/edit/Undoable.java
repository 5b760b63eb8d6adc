package cardioid.model.edit;

/** Something whose changes are steps in the {@link UndoHistory}. Its states are immutable values. */
public interface Undoable<T> {
    T state();

    /** Returns to a state, and records no step. */
    void restore(T state);

    /** What to call the change from an earlier state to the present one, if its gesture has no name. */
    String nameOfChangeFrom(T earlier);

    /** Whether only the view has changed since. */
    default boolean hasOnlyMovedFrom(T earlier) {
        return false;
    }
}
