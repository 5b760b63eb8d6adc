package cardioid.kernel.point;

import cardioid.math.ComplexExp;
import cardioid.math.FixedComplex;
import cardioid.math.FloatExp;
import cardioid.model.PlanePoint;
import cardioid.model.Viewport;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the minibrot of lowest period near a point, or failing that a bulb, and its nucleus and size. */
public final class MinibrotFinder {
    private static final int MAX_NEWTON_STEPS = 100;
    private static final int GUARD_BITS = 96;

    /** Discs that seem to hold a nucleus but lead Newton's method elsewhere: this many are tried before giving up. */
    private static final int MAX_FALSE_LEADS = 12;

    /**
     * Shares of the width. The search starts close to the point and widens, so that what was pointed at wins. The
     * last, narrow ones get past a crowd of bulbs.
     */
    private static final double[] SEARCH_RADII = {1 / 80.0, 1 / 20.0, 1 / 5.0, 1 / 500.0, 1 / 4000.0};

    /**
     * A component that was found.
     *
     * @param size its scale against the whole set, whose size is 1
     * @param bulb whether it is a disc on another component, and not a copy of the whole set
     */
    public record Minibrot(int period, PlanePoint nucleus, FloatExp size, boolean bulb) {
        private static final double WIDTH_IN_SIZES = 9;

        /** A view that frames it. */
        public Viewport view(Viewport current) {
            BigDecimal width = size.times(WIDTH_IN_SIZES).toBigDecimal().round(new MathContext(3));
            return current.withCentre(nucleus)
                    .withWidth(width.max(Viewport.MIN_WIDTH).min(Viewport.MAX_WIDTH));
        }
    }

    private final CancelToken cancel;
    private final Progress progress;

    public MinibrotFinder(CancelToken cancel, Progress progress) {
        this.cancel = cancel;
        this.progress = Progress.throttled(progress);
    }

    /**
     * Looks around a point of a view of the given width, for periods up to the limit. What is too large to zoom in on
     * is passed over.
     */
    public Optional<Minibrot> findNear(PlanePoint point, BigDecimal width, int maxPeriod) {
        List<Minibrot> found = new ArrayList<>();
        FloatExp largest = FloatExp.of(width).times(0.9 / Minibrot.WIDTH_IN_SIZES);
        for (double share : SEARCH_RADII) {
            found.addAll(findWithin(point, FloatExp.of(width).times(share), largest, maxPeriod));
            Optional<Minibrot> copy =
                    found.stream().filter(component -> !component.bulb).findFirst();
            if (copy.isPresent()) {
                return copy;
            }
        }
        return found.stream().findFirst();
    }

    /** Any bulbs, up to the first minibrot. A period is tried where the disc's image, taken as linear, covers 0. */
    private List<Minibrot> findWithin(PlanePoint point, FloatExp radius, FloatExp largest, int maxPeriod) {
        int bits = bitsFor(radius.exponent());
        FixedComplex c = point.toFixed(bits);
        FixedComplex z = c;
        ComplexExp derivative = ComplexExp.ONE;
        List<Minibrot> components = new ArrayList<>();
        int falseLeads = 0;
        int passedOver = Integer.MAX_VALUE;
        for (int period = 1; period <= maxPeriod && falseLeads < MAX_FALSE_LEADS; period++) {
            cancel.throwIfCancelled();
            progress.report("Looking for a period", (double) period / maxPeriod);
            ComplexExp rounded = z.rounded();
            if (rounded.exponent() > 3) {
                break;
            }
            // Multiples of a period that was passed over lead back to it, or to its bulbs.
            if (period % passedOver != 0
                    && rounded.abs().isSmallerThan(derivative.abs().times(radius))) {
                Optional<Minibrot> found = refine(point, period, radius);
                if (found.isPresent() && found.get().size.isSmallerThan(largest)) {
                    components.add(found.get());
                    if (!found.get().bulb) {
                        break;
                    }
                }
                passedOver = found.isPresent() && period > 1 ? Math.min(passedOver, period) : passedOver;
                falseLeads++;
            }
            derivative = derivative.times(rounded).doubled().plus(ComplexExp.ONE);
            z = z.squared().plus(c);
        }
        return components;
    }

    private static int bitsFor(long exponent) {
        return (int) Math.max(0, -exponent) + GUARD_BITS;
    }

    /** Newton's method on z_period(c) = 0, in as many bits as the component turns out to need. */
    private Optional<Minibrot> refine(PlanePoint start, int period, FloatExp radius) {
        FixedComplex c = start.toFixed(bitsFor(2 * radius.exponent()));
        for (int step = 1; step <= MAX_NEWTON_STEPS; step++) {
            Orbit orbit = follow(c, period, "Period " + period + ": Newton step " + step);
            if (orbit == null) {
                break;
            }
            FixedComplex correction = orbit.z.dividedBy(orbit.derivative);
            c = c.minus(correction);
            if (radius.times(4)
                    .isSmallerThan(c.minus(start.toFixed(c.bits())).rounded().abs())) {
                break;
            }
            long sizeExponent = Math.min(orbit.size.exponent(), radius.exponent());
            if (c.bits() < bitsFor(sizeExponent)) {
                c = c.withBits(bitsFor(sizeExponent) + 32);
            } else if (correction.rounded().exponent() < sizeExponent - 64) {
                // A size above the whole set's means that z met 0 early: this is a lower period's nucleus.
                return orbit.size.exponent() > 1 ? Optional.empty() : Optional.of(describe(c, period, orbit.size));
            }
        }
        return Optional.empty();
    }

    private Minibrot describe(FixedComplex nucleus, int period, FloatExp size) {
        int places = (int) (-size.log2() * Math.log10(2)) + 16;
        return new Minibrot(
                period,
                new PlanePoint(nucleus.decimalRe(places), nucleus.decimalIm(places)),
                size,
                isBulb(nucleus, period));
    }

    /** By Dolotin and Morozov's estimate of the shape, from second derivatives: near 0 for a cardioid, 1 for a disc. */
    private boolean isBulb(FixedComplex c, int period) {
        FixedComplex z = c;
        ComplexExp byC = ComplexExp.ONE;
        ComplexExp byZ = ComplexExp.ONE;
        ComplexExp byCc = ComplexExp.ZERO;
        ComplexExp byCz = ComplexExp.ZERO;
        for (int n = 1; n < period; n++) {
            cancel.throwIfCancelled();
            ComplexExp rounded = z.rounded();
            byCc = rounded.times(byCc).plus(byC.times(byC)).doubled();
            byCz = rounded.times(byCz).plus(byC.times(byZ)).doubled();
            byC = rounded.times(byC).doubled().plus(ComplexExp.ONE);
            byZ = rounded.times(byZ).doubled();
            z = z.squared().plus(c);
        }
        ComplexExp higherTerms = byCc.times(byC.doubled().reciprocal()).plus(byCz.times(byZ.reciprocal()));
        return -higherTerms.times(byC.times(byZ).reciprocal()).reInUnitsOf(0) > 0.5;
    }

    /** The size is 1 / |dz/dc · dz/dz₁| after one period. */
    private record Orbit(FixedComplex z, FixedComplex derivative, FloatExp size) {}

    private @Nullable Orbit follow(FixedComplex c, int period, String activity) {
        FixedComplex one = FixedComplex.one(c.bits());
        FixedComplex z = c;
        FixedComplex derivative = one;
        FloatExp stretch = FloatExp.ONE;
        for (int n = 1; n < period; n++) {
            cancel.throwIfCancelled();
            progress.report(activity, (double) n / period);
            ComplexExp rounded = z.rounded();
            if (rounded.exponent() > 16) {
                return null;
            }
            stretch = stretch.times(rounded.doubled().abs());
            derivative = derivative.times(z.plus(z)).plus(one);
            z = z.squared().plus(c);
        }
        FloatExp product = stretch.times(derivative.rounded().abs());
        return product.mantissa() == 0 ? null : new Orbit(z, derivative, FloatExp.ONE.dividedBy(product));
    }
}
