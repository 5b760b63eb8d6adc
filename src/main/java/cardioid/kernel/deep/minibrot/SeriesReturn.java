package cardioid.kernel.deep.minibrot;

import cardioid.formula.code.Point;
import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The return map of a holomorphic formula, as a polynomial in w and the pixel. It keeps the terms of the measured
 * series that matter, so a shallow or distorted minibrot only takes a few more. Its error is the sum of the others'
 * sizes.
 */
final class SeriesReturn {
    /** The highest terms that the probes resolve are never kept, so that they show what is left beyond them. */
    private static final int SPARE_TERMS = 3;

    /** A term costs about as much as this many steps of the formula, and the map must gain severalfold. */
    private static final int STEPS_PER_TERM = 4;

    /** With no other term above this, the leading one tells the gain well enough. */
    private static final double SLIGHT_DISTORTION = 0x1p-12;

    private final Copy copy;
    private final Disc disc;
    private final int stride;
    private final Point[][] series;

    /** The index in the series of the leading term, w^degree. */
    private final int leading;

    /** @param series as {@link ReturnProbes} gives it */
    SeriesReturn(Copy copy, Disc disc, int stride, Point[][] series) {
        this.copy = copy;
        this.disc = disc;
        this.stride = stride;
        this.series = series;
        leading = (int) copy.departure().degree() / stride;
    }

    /**
     * Empty if the leading term does not lead.
     *
     * @param wanted an error that is small enough
     */
    Optional<ReturnStep> truncated(double wanted) {
        double ring = copy.escapeRadius();
        double degree = copy.departure().degree();
        if (leading >= ReturnProbes.DELTAS - SPARE_TERMS
                || !(Math.abs(series[leading][0].abs() / StrictMath.pow(ring, degree) - 1) < 0.25)) {
            return Optional.empty();
        }
        // How many powers of the pixel each power of w keeps.
        int[] kept = new int[ReturnProbes.DELTAS];
        kept[0] = 2;
        kept[leading] = 1;
        double target = Math.max(wanted, 2 * errorWithout(mostKept()));
        for (int powers = 0; errorWithout(kept) > target; ) {
            int next = largestLeftOut(kept);
            powers += kept[next] == 0 ? 1 : 0;
            if (powers * STEPS_PER_TERM > copy.period()) {
                break;
            }
            kept[next]++;
        }
        return Optional.of(build(kept));
    }

    private static int[] mostKept() {
        int[] most = new int[ReturnProbes.DELTAS];
        Arrays.fill(most, 0, most.length - SPARE_TERMS, ReturnProbes.PIXELS - SPARE_TERMS);
        return most;
    }

    private double errorWithout(int[] kept) {
        double error = 0;
        for (int power = 0; power < kept.length; power++) {
            error += sumOfSizes(power, kept[power], ReturnProbes.PIXELS);
        }
        return error;
    }

    private double sumOfSizes(int power, int from, int to) {
        double sum = 0;
        for (int ofPixel = from; ofPixel < to; ofPixel++) {
            sum += series[power][ofPixel].abs();
        }
        return sum;
    }

    /** The power of w that has the most to gain from further terms. */
    private int largestLeftOut(int[] kept) {
        int[] most = mostKept();
        int best = 0;
        for (int power = 1; power < kept.length; power++) {
            boolean gainsMore = sumOfSizes(power, kept[power], most[power]) > sumOfSizes(best, kept[best], most[best]);
            best = gainsMore ? power : best;
        }
        return best;
    }

    private ReturnStep build(int[] kept) {
        int degree = (int) copy.departure().degree();
        double ring = copy.escapeRadius();
        // The turn makes the leading coefficient 1.
        Point lead = series[leading][0];
        double size = StrictMath.pow(lead.abs() / StrictMath.pow(ring, degree), 1.0 / (degree - 1));
        double angle = StrictMath.atan2(lead.im(), lead.re()) / (degree - 1);
        Point turn = new Point(size * StrictMath.cos(angle), size * StrictMath.sin(angle));

        Map<String, Point> numbers = new LinkedHashMap<>();
        Node pixel = Node.input(ReturnStep.OFFSET)
                .minus(ReturnStep.input(disc.centre(), numbers))
                .times(ReturnStep.realInput(1 / disc.radius(), numbers));
        Node u = Node.input(ReturnStep.W).toThe(stride);
        Node next = Node.ZERO;
        double distortion = 0;
        for (int power = kept.length - 1; power >= 0; power--) {
            Point scale = turn;
            for (int factor = 0; factor < power * stride; factor++) {
                scale = scale.over(turn.times(new Point(ring, 0)));
            }
            next = next.times(u).plus(coefficient(power, kept[power], scale, pixel, numbers));
            distortion += power == 0 ? 0 : sumOfSizes(power, power == leading ? 1 : 0, kept[power]);
        }
        Node gain = distortion < SLIGHT_DISTORTION
                ? ReturnStep.gainOfPower(degree)
                : new Derivative(Map.of(ReturnStep.W, Node.ONE)).of(next).apply(Op.NORM);
        return new ReturnStep(
                next,
                ReturnStep.tangentOf(next),
                gain,
                numbers,
                turn,
                ring * size,
                errorWithout(kept) * size,
                distortion == 0,
                Node.ONE);
    }

    /** Of one power of w, as a polynomial in the pixel. */
    private Node coefficient(int power, int terms, Point scale, Node pixel, Map<String, Point> numbers) {
        Node sum = Node.ZERO;
        for (int ofPixel = terms - 1; ofPixel >= 0; ofPixel--) {
            Point term = series[power][ofPixel];
            if (power == 0 && ofPixel == 0) {
                term = term.plus(copy.constant());
            }
            boolean isLead = power == leading && ofPixel == 0;
            sum = sum.times(pixel).plus(isLead ? Node.ONE : ReturnStep.input(term.times(scale), numbers));
        }
        return sum;
    }
}
