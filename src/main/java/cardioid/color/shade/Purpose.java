package cardioid.color.shade;

/** What a shader's colours are for, which decides what its routine can leave out. */
enum Purpose {
    /** Some samples may still be unknown. */
    SCREEN,

    /** Every sample is known. */
    EXPORT,

    /** As that, but in 16 bits, so gradients are read between their entries. */
    DEEP_EXPORT
}
