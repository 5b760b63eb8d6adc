package cardioid.kernel.reference;

import cardioid.math.FloatExp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that lanes need to know of one step of a reference orbit, rounded. It never changes. */
public final class OrbitStep {
    /** The sizes that a lane's error and its variant go by, in the order in which they follow the offsets. */
    public enum Size {
        /** The rounding of a step is about ε·|δ| times this, which is its gain if no terms cancel. */
        ROUNDING_GAIN,
        GAIN,
        CURVATURE,
        /** How far δ is from a pole or a branch point. */
        SCALE,
        /** Below these δ and δc, the step is its own series. */
        DELTA_REACH,
        PIXEL_REACH
    }

    /** Which of its phase's variants a step takes. */
    public enum Kind {
        ORDINARY,
        CAREFUL,
        DIRECT
    }

    /** Numbers beyond 2^±this are near the ends of a double's range, so they are also kept with their exponents. */
    private static final int PLAIN_RANGE = 1000;

    public final int phase;

    /** Whether a value is too large or too small for a step in doubles. */
    public final boolean needsWideNumbers;

    public final Kind kind;

    /** The phase's anchor that the reference is nearest to before the step, or −1 if it has none. */
    public final int nearestAnchor;

    /** Whether some number is missing. That may be in a branch which the reference does not take, but a lane does. */
    public final boolean hasGaps;

    private final double[] plain;
    private final @Nullable FloatExp @Nullable [] wide;

    /** @param numbers as {@link StepLayout} orders them */
    OrbitStep(int phase, boolean needsWideNumbers, Kind kind, int nearestAnchor, List<FloatExp> numbers) {
        this.phase = phase;
        this.needsWideNumbers = needsWideNumbers;
        this.kind = kind;
        this.nearestAnchor = nearestAnchor;
        plain = new double[numbers.size()];
        @Nullable FloatExp[] outside = null;
        for (int i = 0; i < plain.length; i++) {
            FloatExp number = numbers.get(i);
            plain[i] = narrowed(number);
            if (number.mantissa() != 0 && Math.abs(number.exponent()) > PLAIN_RANGE) {
                outside = outside != null ? outside : new FloatExp[plain.length];
                outside[i] = number;
            }
        }
        wide = outside;
        hasGaps = numbers.stream().anyMatch(number -> Double.isNaN(number.mantissa()));
    }

    /** The number, brought into a double's range. One that is too small keeps its sign, which a cut goes by. */
    public static double narrowed(FloatExp number) {
        return number.mantissa()
                * FloatExp.powerOfTwo(Math.max(-PLAIN_RANGE, Math.min(PLAIN_RANGE, number.exponent())));
    }

    public int size() {
        return plain.length;
    }

    public double plain(int place) {
        return plain[place];
    }

    public FloatExp wide(int place) {
        FloatExp outside = wide == null ? null : wide[place];
        return outside != null ? outside : FloatExp.of(plain[place]);
    }
}
