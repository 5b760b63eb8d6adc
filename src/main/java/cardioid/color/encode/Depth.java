package cardioid.color.encode;

import cardioid.model.InvalidInputException;

/** How finely a picture stores each of red, green, blue and alpha. */
public enum Depth {
    EIGHT(8),
    SIXTEEN(16);

    public final int bits;

    Depth(int bits) {
        this.bits = bits;
    }

    /** @throws InvalidInputException if there is none with so many bits */
    public static Depth of(int bits) {
        if (bits != EIGHT.bits && bits != SIXTEEN.bits) {
            throw new InvalidInputException("the depth must be 8 or 16 bits");
        }
        return bits == EIGHT.bits ? EIGHT : SIXTEEN;
    }
}
