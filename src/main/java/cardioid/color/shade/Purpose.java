package cardioid.color.shade;

/** What a shader's colours are for, which decides what its routine can leave out, and whether it is worth fusing. */
enum Purpose {
    /**
     * The window at rest, where some samples may still be unknown. It never asks to have its routine fused. That takes
     * a core for seconds, which the user would feel in the middle of a drag.
     */
    SCREEN,

    /** The window in motion. */
    FLIGHT,

    /** Every sample is known. */
    EXPORT,

    /** As that, but in 16 bits, so gradients are read between their entries. */
    DEEP_EXPORT;

    boolean knowsAllSamples() {
        return this == EXPORT || this == DEEP_EXPORT;
    }
}
