package cardioid.kernel.deep.orbit;

import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some positions of a reference orbit as lanes read them: the same count of numbers for each. The first of those are
 * the parts of its state less the nearest anchor's. The rest are the step's own affair. It never changes.
 */
public final class OrbitSegment {
    public final int first;
    public final int count;

    /** Position by position. */
    public final double[] numbers;

    private final Format format;

    /** The numbers that a double cannot hold, in the same places. */
    private final @Nullable FloatExp @Nullable [] outside;

    /** The number of each position's nearest anchor. It is empty if all are 0. */
    private final int[] anchors;

    private final ComplexExp before;
    private final @Nullable ComplexExp after;

    /**
     * @param length the positions in a full segment, a power of 2. Segment 0 has position 0 alone, since BLAs begin at
     *     1. Longer segments take less room when closed, but longer to open.
     * @param stride the numbers for each position
     * @param z where the re and im of z are among them
     */
    public record Format(int length, int stride, int parts, int z) {
        public int indexOf(int position) {
            return (position + length - 1) >>> Integer.numberOfTrailingZeros(length);
        }
    }

    /** Takes the numbers in order. One thread uses it at a time. */
    public static final class Builder {
        private final Format format;
        private final int first;
        private final ComplexExp before;
        private int[] anchors = {};
        private double[] numbers;
        private @Nullable FloatExp @Nullable [] outside;
        private int filled;

        /** @param before z at the position before the first */
        public Builder(Format format, int first, int likelyCount, ComplexExp before) {
            this.format = format;
            this.first = first;
            this.before = before;
            numbers = new double[likelyCount * format.stride];
        }

        public void add(double number) {
            if (filled == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * filled);
            }
            numbers[filled++] = number;
        }

        /** For a number that is out of a double's range, with what plain steps read in its place. */
        public void add(FloatExp number, double standIn) {
            add(standIn);
            if (outside == null || outside.length < filled) {
                outside = outside == null ? new FloatExp[numbers.length] : Arrays.copyOf(outside, numbers.length);
            }
            outside[filled - 1] = number;
        }

        /** Gives the number of the anchor that the next position is nearest to, unless that is always 0. */
        public void addAnchor(int number) {
            int index = filled / format.stride;
            anchors = index < anchors.length ? anchors : Arrays.copyOf(anchors, 2 * index + 1);
            anchors[index] = number;
        }

        /** @param after z at the position after the last, if it is known */
        public OrbitSegment build(@Nullable ComplexExp after) {
            return new OrbitSegment(this, after);
        }
    }

    private OrbitSegment(Builder builder, @Nullable ComplexExp after) {
        format = builder.format;
        first = builder.first;
        count = builder.filled / format.stride;
        numbers = Arrays.copyOf(builder.numbers, builder.filled);
        outside = builder.outside == null ? null : Arrays.copyOf(builder.outside, builder.filled);
        anchors = Arrays.copyOf(builder.anchors, builder.anchors.length == 0 ? 0 : count);
        before = builder.before;
        this.after = after;
    }

    /** Where a position's numbers start. */
    public int indexOf(int position) {
        return (position - first) * format.stride;
    }

    public double plain(int position, int place) {
        return numbers[indexOf(position) + place];
    }

    public FloatExp wide(int position, int place) {
        FloatExp exact = outside == null ? null : outside[indexOf(position) + place];
        return exact != null ? exact : FloatExp.of(plain(position, place));
    }

    /** The state's parts from a place on. */
    public List<FloatExp> parts(int position, int place) {
        List<FloatExp> parts = new ArrayList<>(format.parts);
        for (int part = 0; part < format.parts; part++) {
            parts.add(wide(position, place + part));
        }
        return parts;
    }

    /** The position may also be the one before the first, or the one after the last. Null if z is not known there. */
    public @Nullable ComplexExp z(int position) {
        if (position < first || position >= first + count) {
            return position < first ? before : after;
        }
        return ComplexExp.of(wide(position, format.z), wide(position, format.z + 1));
    }

    /** Whether z's squared distance from the nearest anchor's is at most the norm. */
    public boolean isWithin(int position, double norm) {
        double re = plain(position, 0);
        double im = plain(position, 1);
        return re * re + im * im <= norm;
    }

    /** That anchor's number. */
    public int nearestAnchor(int position) {
        return anchors.length == 0 ? 0 : anchors[position - first];
    }
}
