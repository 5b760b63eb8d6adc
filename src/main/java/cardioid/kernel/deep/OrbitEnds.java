package cardioid.kernel.deep;

import cardioid.kernel.bla.RecordLows;
import cardioid.math.FloatExp;

/**
 * Remembers where an orbit could end, for any goal. So a view gets the same orbit whatever was asked for before it. One
 * thread uses it at a time.
 */
final class OrbitEnds {
    static final int NONE = RecordLows.NONE;

    /**
     * When an orbit is long enough.
     *
     * @param radius the orbit may end where the image of a disc of this radius covers 0: all of the view's pixels can
     *     be rebased there and lose no precision
     * @param insideDerivative the orbit is inside the set once |dz/dz₁|·n² is below this
     */
    record Goal(int limit, FloatExp radius, FloatExp insideDerivative) {}

    private final RecordLows coveringRadii = new RecordLows();
    private final RecordLows insideDerivatives = new RecordLows();
    private int escape = NONE;

    /** Both sizes are log₂ of what a goal's must exceed for the orbit to end at the position. */
    void note(int position, long coveringRadius, long insideDerivative, boolean escapes) {
        coveringRadii.note(position, coveringRadius);
        insideDerivatives.note(position, insideDerivative);
        escape = escapes ? Math.min(escape, position) : escape;
    }

    /** The first position so far that meets the goal, apart from its limit. */
    int firstFor(Goal goal) {
        int covered = coveringRadii.firstBelow(goal.radius.exponent());
        return Math.min(escape, Math.min(covered, insideDerivatives.firstBelow(goal.insideDerivative.exponent())));
    }

    double shareOfWayTo(Goal goal, int length) {
        return coveringRadii.shareOfWayTo(goal.radius.exponent(), length, goal.limit);
    }
}
