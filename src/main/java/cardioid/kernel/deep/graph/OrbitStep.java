package cardioid.kernel.deep.graph;

import cardioid.formula.code.Point;
import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.math.FloatExp;
import java.util.List;
import java.util.stream.Stream;

/** All that lanes need to know of one step of a reference orbit, rounded. */
record OrbitStep(StepLayout layout, OrbitSegment segment, int position) {
    /** The sizes that a lane's error and its variant go by, in the order in which they follow the offsets. */
    enum Size {
        /** The rounding of a step is about ε·|δ| times this, which is its gain if no terms cancel. */
        ROUNDING_GAIN,
        GAIN,
        CURVATURE,
        /** How far δ is from a pole or a branch point. */
        SCALE,
        /** Below these δ and δc, the step is its own series. */
        DELTA_REACH,
        PIXEL_REACH,
        /** The size of the terms that a lane meets if it crosses a tie or a cut. */
        JUMP
    }

    /** Which of its phase's variants a step takes. */
    enum Kind {
        ORDINARY,
        CAREFUL,
        DIRECT
    }

    /** Numbers beyond 2^±this are near the ends of a double's range, so they are also kept with their exponents. */
    private static final int PLAIN_RANGE = 1000;

    /**
     * @param nearestAnchor of the phase's, before the step, or −1 if it has none
     * @param needsWideNumbers whether a value is too large or too small for a step in doubles
     */
    record Traits(int phase, Kind kind, int nearestAnchor, boolean needsWideNumbers) {
        static final int COUNT = 4;

        private static final List<Kind> KINDS = List.of(Kind.values());

        List<FloatExp> numbers() {
            return Stream.of(phase, KINDS.indexOf(kind), nearestAnchor, needsWideNumbers ? 1 : 0)
                    .map(number -> FloatExp.of(number))
                    .toList();
        }
    }

    /** @param numbers as the layout orders them. Those that are missing at the end are 0. */
    static void append(List<FloatExp> numbers, StepLayout layout, OrbitSegment.Builder segment) {
        for (FloatExp number : numbers) {
            if (number.mantissa() != 0 && Math.abs(number.exponent()) > PLAIN_RANGE) {
                segment.add(number, narrowed(number));
            } else {
                segment.add(narrowed(number));
            }
        }
        for (int place = numbers.size(); place < layout.stored(layout.mostStored()); place++) {
            segment.add(0);
        }
    }

    /** The number, brought into a double's range. One that is too small keeps its sign, which a cut goes by. */
    static double narrowed(FloatExp number) {
        return number.mantissa()
                * FloatExp.powerOfTwo(Math.max(-PLAIN_RANGE, Math.min(PLAIN_RANGE, number.exponent())));
    }

    Traits traits() {
        int first = layout.traits();
        return new Traits(
                (int) plain(first),
                Traits.KINDS.get((int) plain(first + 1)),
                (int) plain(first + 2),
                plain(first + 3) != 0);
    }

    /** Whether some number is missing. That may be in a branch which the reference does not take, but a lane does. */
    boolean hasGaps() {
        for (int place = 0; place < size(); place++) {
            if (Double.isNaN(plain(place))) {
                return true;
            }
        }
        return false;
    }

    int size() {
        return layout.stored(layout.mostStored());
    }

    double plain(int place) {
        return segment.plain(position, place);
    }

    Point point(int place) {
        return new Point(plain(place), plain(place + 1));
    }

    FloatExp wide(int place) {
        return segment.wide(position, place);
    }

    List<FloatExp> state() {
        return segment.parts(position, layout.state(0));
    }
}
