package cardioid.model.fractal;

import cardioid.model.InvalidInputException;

/**
 * The iteration limit.
 *
 * @param auto whether the renderer may change the limit to suit the view
 */
public record Iterations(int limit, boolean auto) {
    public static final int MAX = 2_000_000_000;
    /** Its limit is only where the search for a suitable one starts. */
    public static final Iterations AUTO = new Iterations(1000, true);

    public Iterations {
        if (limit < 1 || limit > MAX) {
            throw new InvalidInputException("the iteration limit must be from 1 to 2,000,000,000");
        }
    }

    public static Iterations fixed(int limit) {
        return new Iterations(limit, false);
    }

    public Iterations withLimit(int newLimit) {
        return new Iterations(newLimit, auto);
    }
}
