package cardioid.model;

import cardioid.math.FixedComplex;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The recurrence z ← fold(z)^power + c.
 *
 * @param julia the fixed c of a Julia set, whose pixels are z₀; null where the pixels are c
 * @param start z₀ where the pixels are c
 */
public record Formula(Fold fold, int power, @Nullable PlanePoint julia, PlanePoint start) implements Fractal {
    public static final int MIN_POWER = 2;
    public static final int MAX_POWER = 8;
    public static final List<Integer> POWERS =
            IntStream.rangeClosed(MIN_POWER, MAX_POWER).boxed().toList();
    public static final double MAX_CONSTANT = 100;

    public static final Formula MANDELBROT = new Formula(Fold.MANDELBROT, 2, null, PlanePoint.ORIGIN);

    public Formula {
        if (power < MIN_POWER || power > MAX_POWER) {
            throw new InvalidInputException("the power must be from 2 to 8");
        }
        if (start.distanceFromOrigin() > MAX_CONSTANT || (julia != null && julia.distanceFromOrigin() > MAX_CONSTANT)) {
            throw new InvalidInputException("the Julia constant and the start value must lie within 100 of the origin");
        }
    }

    public Formula withFold(Fold newFold) {
        return new Formula(newFold, power, julia, start);
    }

    public Formula withPower(int newPower) {
        return new Formula(fold, newPower, julia, start);
    }

    public Formula withJulia(@Nullable PlanePoint c) {
        return new Formula(fold, power, c, start);
    }

    public Formula withStart(PlanePoint z0) {
        return new Formula(fold, power, julia, z0);
    }

    public boolean isJulia() {
        return julia != null;
    }

    /** Whether a step is z² + c, whatever the pixels stand for. */
    public boolean isQuadratic() {
        return fold == Fold.MANDELBROT && power == 2;
    }

    /** Whether every pixel's orbit starts at the critical point, 0. */
    public boolean startsAtZero() {
        return julia == null && start.equals(PlanePoint.ORIGIN);
    }

    public PlanePoint startFor(PlanePoint pixel) {
        return julia == null ? start : pixel;
    }

    public PlanePoint constantFor(PlanePoint pixel) {
        return julia == null ? pixel : julia;
    }

    /** One step in full precision. */
    public FixedComplex next(FixedComplex z, FixedComplex c) {
        BigInteger re = fold.isAbsolute() ? z.re().abs() : z.re();
        BigInteger im = fold.isAbsolute() ? z.im().abs() : z.im();
        return new FixedComplex(re, fold.imSign() < 0 ? im.negate() : im, z.bits())
                .toThe(power)
                .plus(c);
    }

    @Override
    public Named kind() {
        return fold;
    }

    @Override
    public Viewport home() {
        Viewport view;
        if (julia != null || power > 2) {
            view = new Viewport(PlanePoint.ORIGIN, new BigDecimal("4.8"));
        } else {
            view = switch (fold) {
                case MANDELBROT -> Viewport.HOME;
                case BURNING_SHIP -> new Viewport(PlanePoint.of("-0.45", "-0.55"), new BigDecimal("4.6"));
                case TRICORN -> new Viewport(PlanePoint.of("-0.3", "0"), new BigDecimal("6.4"));
            };
        }
        return view.withMirrored(fold == Fold.BURNING_SHIP);
    }
}
