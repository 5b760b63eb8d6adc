package cardioid.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Plain iteration in full precision, sharing no arithmetic with the product. */
public final class Oracle {
    /** Of a smooth count. */
    private static final double TOLERANCE = 0.01;

    private final Scene scene;
    private final ImageSize size;
    private final Formula formula;
    private final int power;
    private final int bits;

    public Oracle(Scene scene, ImageSize size) {
        this.scene = scene;
        this.size = size;
        formula = (Formula) scene.fractal();
        power = formula.classicPower();
        BigDecimal width = scene.viewport().width();
        bits = 100 + (formula.isJulia() ? power : 1) * 4 * Math.max(0, width.scale() - width.precision() + 4);
    }

    /** The orbit from z₀ of a position in pixels, as re and im, up to its escape or the limit. */
    public List<double[]> orbit(double x, double y) {
        Viewport view = scene.viewport();
        double right = x - size.width() / 2.0;
        double up = (size.height() / 2.0 - y) * (view.mirrored() ? -1 : 1);
        double angle = Math.toRadians(view.rotation());
        BigDecimal spacing = view.width().divide(BigDecimal.valueOf(size.width()), MathContext.DECIMAL128);
        BigInteger[] pixel = {
            fixed(view.centre()
                    .re()
                    .add(spacing.multiply(new BigDecimal(right * Math.cos(angle) - up * Math.sin(angle))))),
            fixed(view.centre()
                    .im()
                    .add(spacing.multiply(new BigDecimal(right * Math.sin(angle) + up * Math.cos(angle)))))
        };
        PlanePoint given = formula.isJulia() ? formula.julia() : formula.startFor(PlanePoint.ORIGIN);
        BigInteger[] constant = {fixed(given.re()), fixed(given.im())};
        BigInteger[] z = formula.isJulia() ? pixel : constant;
        boolean folds = formula.text().equals(Catalogue.BURNING_SHIP);
        boolean conjugates = formula.text().equals(Catalogue.TRICORN);
        List<double[]> orbit = new ArrayList<>();
        while (true) {
            double[] point = {rough(z[0]), rough(z[1])};
            orbit.add(point);
            if (point[0] * point[0] + point[1] * point[1] > 256 * 256
                    || orbit.size() > scene.iterations().limit()) {
                return orbit;
            }
            z = step(
                    folds ? z[0].abs() : z[0],
                    folds ? z[1].abs() : conjugates ? z[1].negate() : z[1],
                    formula.isJulia() ? constant : pixel);
        }
    }

    public double count(double x, double y) {
        List<double[]> orbit = orbit(x, y);
        double radius = Math.hypot(orbit.get(orbit.size() - 1)[0], orbit.get(orbit.size() - 1)[1]);
        return radius <= 256
                ? Double.POSITIVE_INFINITY
                : orbit.size() - Math.log(Math.log(radius) / Math.log(2)) / Math.log(power);
    }

    /**
     * Asserts that the count is what some point within 1/100 of a pixel gives. False if the pixel is too chaotic to
     * say.
     */
    public boolean check(double x, double y, double computed) {
        double exact = count(x, y);
        if (Math.abs(computed - exact) <= TOLERANCE) {
            return true;
        }
        // Two orbits can both stay by luck, in chaos. One neighbour that stays too tells that from the inside.
        if (Double.isInfinite(exact) && !SmoothCount.escaped(computed) && count(x + 0.007, y + 0.007) == exact) {
            assertThat(computed).isIn(SmoothCount.INSIDE, SmoothCount.UNESCAPED);
            return true;
        }
        double change = 0;
        for (double[] move : new double[][] {{0.01, 0}, {-0.01, 0}, {0, 0.01}, {0, -0.01}}) {
            double moved = count(x + move[0], y + move[1]);
            change = Math.max(change, moved == exact ? 0 : Math.abs(moved - exact));
            if (change > 0.2) {
                return false;
            }
        }
        if (Double.isInfinite(exact) && SmoothCount.escaped(computed) && anyEscapesNear(x, y)) {
            return false;
        }
        if (Double.isInfinite(exact)) {
            assertThat(computed)
                    .as("escape of (%s, %s) in %s", x, y, scene)
                    .isIn(SmoothCount.INSIDE, SmoothCount.UNESCAPED);
        } else {
            assertThat(computed)
                    .as("count of (%s, %s) in %s", x, y, scene)
                    .isCloseTo(exact, within(change + TOLERANCE));
        }
        return true;
    }

    /** In chaos that few orbits leave, five that all stay do not show that a pixel is calm. */
    private boolean anyEscapesNear(double x, double y) {
        return IntStream.rangeClosed(-100, 100).anyMatch(step -> Double.isFinite(count(x + step * 1e-5, y)));
    }

    /** The power is taken by squaring, from its highest bit down. */
    private BigInteger[] step(BigInteger re, BigInteger im, BigInteger[] c) {
        BigInteger x = re;
        BigInteger y = im;
        for (int bit = Integer.highestOneBit(power) / 2; bit > 0; bit /= 2) {
            BigInteger nextX = x.add(y).multiply(x.subtract(y)).shiftRight(bits);
            y = x.multiply(y).shiftRight(bits - 1);
            x = nextX;
            if ((power & bit) != 0) {
                nextX = x.multiply(re).subtract(y.multiply(im)).shiftRight(bits);
                y = x.multiply(im).add(y.multiply(re)).shiftRight(bits);
                x = nextX;
            }
        }
        return new BigInteger[] {x.add(c[0]), y.add(c[1])};
    }

    private BigInteger fixed(BigDecimal value) {
        return value.multiply(new BigDecimal(BigInteger.TWO.pow(bits))).toBigInteger();
    }

    private double rough(BigInteger fixed) {
        int dropped = Math.max(0, fixed.bitLength() - 60);
        return Math.scalb(fixed.shiftRight(dropped).doubleValue(), dropped - bits);
    }
}
