package cardioid.kernel.point;

import cardioid.kernel.program.ExactStep;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import cardioid.math.big.BigComplex;
import cardioid.math.big.BigFloat;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.view.Axes;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the minibrot of lowest period near a point, or failing that a bulb. One thread uses it at a time. */
public final class MinibrotFinder {
    private static final int MAX_NEWTON_STEPS = 100;

    /**
     * Bits beyond those of the size in hand. Newton's method stops 64 bits below that size, which leaves 32 for
     * rounding.
     */
    private static final int GUARD_BITS = 96;

    /** Discs that seem to hold a nucleus but lead Newton's method elsewhere: this many are tried before giving up. */
    private static final int MAX_FALSE_LEADS = 12;

    /**
     * Shares of the width. The search starts close to the point and widens, so that what was pointed at wins. The
     * last, narrow ones get past a crowd of bulbs.
     */
    private static final double[] SEARCH_RADII = {1 / 80.0, 1 / 20.0, 1 / 5.0, 1 / 500.0, 1 / 4000.0};

    /**
     * An arbitrary c at which a formula is examined. It is off the axes, so that no symmetry makes it a special case.
     */
    private static final PlanePoint SOME_C = PlanePoint.of("0.4137", "0.2719");

    /** How far c is moved to see how the return map changes, as a share of the component's size. */
    private static final double NUDGE = 0x1p-12;

    private final Formula formula;
    private final CancelToken cancel;
    private final Progress progress;

    /** The formula must have no {@link #obstacleIn obstacle}. */
    public MinibrotFinder(Formula formula, CancelToken cancel, Progress progress) {
        this.formula = formula;
        this.cancel = cancel;
        this.progress = Progress.throttled(progress);
    }

    /** Why the fractal has no minibrots that could be found, in a sentence for the user. */
    public static Optional<String> obstacleIn(Fractal fractal) {
        if (fractal instanceof Formula formula && PhasedProgram.readsPicture(formula)) {
            return Optional.of("Minibrots cannot be found in a formula that reads the picture's size or limit.");
        }
        if (fractal instanceof Formula formula
                && PhasedProgram.of(formula, Map.of(), 0).variables().size() > 1) {
            return Optional.of("Minibrots can be found only in a formula that has z as its one variable.");
        }
        if (!(fractal instanceof Formula formula) || formula.isJulia() || !formula.usesC()) {
            return Optional.of("Minibrots lie in a formula's plane of c, and this picture is not one.");
        }
        return CriticalStart.of(formula, SOME_C).isPresent()
                ? Optional.empty()
                : Optional.of("Minibrots can be found only where orbits start at a critical point.");
    }

    /**
     * Looks around a point of the view, for periods up to the limit. What is too large to zoom in on is passed over.
     */
    public Optional<Minibrot> findNear(PlanePoint point, Viewport view, int maxPeriod) {
        return cancel.govern(() -> search(point, view, maxPeriod));
    }

    /** Whether one that is known lies where a search would look first, and is small enough to be its answer. */
    public static boolean isPointedAt(Minibrot known, PlanePoint point, Viewport view) {
        // In a picture of one pixel, pixels are widths.
        double widths = new PixelGrid(view.withCentre(point), new ImageSize(1, 1)).pixelsFrom(known.nucleus());
        return !known.bulb() && known.size().isSmallerThan(largestIn(view)) && widths < SEARCH_RADII[0];
    }

    private static FloatExp largestIn(Viewport view) {
        return FloatExp.of(view.width()).times(0.9 * Math.sqrt(view.shear().stretch()) / Minibrot.WIDTH_IN_SIZES);
    }

    private Optional<Minibrot> search(PlanePoint point, Viewport view, int maxPeriod) {
        CriticalStart start = CriticalStart.of(formula, point).orElse(null);
        if (start == null) {
            return Optional.empty();
        }
        List<Minibrot> found = new ArrayList<>();
        FloatExp width = FloatExp.of(view.width());
        for (double share : SEARCH_RADII) {
            found.addAll(findWithin(new Disc(start, width.times(share), view.axes()), largestIn(view), maxPeriod));
            Optional<Minibrot> copy =
                    found.stream().filter(component -> !component.bulb()).findFirst();
            if (copy.isPresent()) {
                return copy;
            }
        }
        return found.stream().findFirst();
    }

    /** Where a search looks: around the start's c, and round as seen in a picture with these axes. */
    private record Disc(CriticalStart start, FloatExp radius, Axes axes) {
        boolean holds(ComplexExp offset, double radii) {
            ComplexExp seen = new ComplexExp(
                    axes.right(offset.re(), offset.im()), axes.up(offset.re(), offset.im()), offset.exponent());
            return !Double.isNaN(seen.re()) && seen.abs().isSmallerThan(radius.times(radii));
        }

        long exponent() {
            return radius.times(axes.shortest()).exponent();
        }
    }

    /**
     * The components in the disc by rising period: any bulbs, up to and with the first minibrot. A period is tried
     * where the disc's image, taken as linear, covers z₀.
     */
    private List<Minibrot> findWithin(Disc disc, FloatExp largest, int maxPeriod) {
        int bits = bitsFor(disc.exponent());
        ExactOrbit orbit = disc.start.newOrbit(bits);
        LinearMap byC = orbit.begin(disc.start.c().toBig(bits)).byPixel();
        LinearMap startBack = byC.times(FloatExp.of(-1));
        BigComplex first = orbit.z();
        List<Minibrot> components = new ArrayList<>();
        int falseLeads = 0;
        int passedOver = Integer.MAX_VALUE;
        for (int period = 1; period <= maxPeriod && falseLeads < MAX_FALSE_LEADS; period++) {
            cancel.throwIfCancelled();
            progress.report("Looking for a period", (double) period / maxPeriod);
            ExactStep step = orbit.step();
            if (step.exitTaken() != null || orbit.z().isNaN()) {
                break;
            }
            byC = step.byVariables().times(byC).plus(step.byPixel());
            // Multiples of a period that was passed over lead back to it, or to its bulbs.
            if (orbit.phase() == 1
                    && period % passedOver != 0
                    && disc.holds(
                            byC.plus(startBack)
                                    .inverse()
                                    .applyTo(orbit.z().minus(first, bits).rounded()),
                            1)) {
                Optional<Minibrot> found = refine(disc, period);
                if (found.isPresent() && found.get().size().isSmallerThan(largest)) {
                    components.add(found.get());
                    if (!found.get().bulb()) {
                        break;
                    }
                }
                passedOver =
                        found.isPresent() && period > orbit.program.phases().size() - 1
                                ? Math.min(passedOver, period)
                                : passedOver;
                falseLeads++;
            }
        }
        return components;
    }

    private static int bitsFor(long exponent) {
        return (int) Math.max(0, -exponent) + GUARD_BITS;
    }

    /** Newton's method on z_period(c) = z₀, in as many bits as the component turns out to need. */
    private Optional<Minibrot> refine(Disc disc, int period) {
        int bits = bitsFor((long) (disc.exponent() * disc.start.degree() / (disc.start.degree() - 1)));
        BigComplex c = disc.start.c().toBig(bits);
        for (int step = 1; step <= MAX_NEWTON_STEPS; step++) {
            ReturnMap map = follow(disc.start, c, period, bits, "Period " + period + ": Newton step " + step);
            if (map == null) {
                break;
            }
            BigComplex correction = map.correction(bits);
            c = c.minus(correction, bits);
            if (!disc.holds(c.minus(disc.start.c().toBig(bits), bits).rounded(), 4)) {
                break;
            }
            LinearMap toCopy = disc.start.toCopy(map);
            long thinnest = Math.min(-toCopy.norm().exponent(), disc.exponent());
            if (bits < bitsFor(thinnest)) {
                bits = bitsFor(thinnest) + 32;
            } else if (correction.magnitude() < thinnest - 64) {
                // A size above the whole set's means that z met z₀ early: this is a lower period's nucleus.
                return map.stops() || Minibrot.sizeOf(toCopy).exponent() > 1
                        ? Optional.empty()
                        : Optional.of(new Minibrot(
                                period,
                                PlanePoint.of(c, (int) (-thinnest * Math.log10(2)) + 16),
                                toCopy,
                                disc.start.degree(),
                                isBulb(disc.start, c, period, bits, map)));
            }
        }
        return Optional.empty();
    }

    private @Nullable ReturnMap follow(CriticalStart start, BigComplex c, int period, int bits, String activity) {
        return ReturnMap.of(start.newOrbit(bits), c, period, bits, n -> {
            cancel.throwIfCancelled();
            progress.report(activity, (double) n / period);
        });
    }

    /**
     * By Dolotin and Morozov's estimate of the shape, which is near 0 for a cardioid and 1 for a disc: how fast
     * log(gain·√|dz/dc|) changes across the component.
     */
    private boolean isBulb(CriticalStart start, BigComplex nucleus, int period, int bits, ReturnMap map) {
        LinearMap fromCopy = start.toCopy(map).inverse();
        double squares = 0;
        for (ComplexExp nudge : List.of(new ComplexExp(NUDGE, 0, 0), new ComplexExp(0, NUDGE, 0))) {
            ComplexExp move = fromCopy.applyTo(nudge);
            BigComplex c = nucleus.plus(
                    new BigComplex(
                            BigFloat.of(move.re()).timesTwoToThe(move.exponent()),
                            BigFloat.of(move.im()).timesTwoToThe(move.exponent())),
                    bits);
            ReturnMap moved = follow(start, c, period, bits, "Period " + period + ": its shape");
            double change = moved == null
                    ? NUDGE
                    : Math.log(2)
                            * (moved.gain().dividedBy(map.gain()).log2()
                                    + moved.byC()
                                                    .determinant()
                                                    .dividedBy(map.byC().determinant())
                                                    .log2()
                                            / 4);
            squares += change * change;
        }
        return Math.sqrt(squares) > NUDGE / 2;
    }
}
