package cardioid.model.view;

import cardioid.formula.code.Point;
import cardioid.formula.graph.Node;
import cardioid.math.Decimals;
import cardioid.math.FixedComplex;
import cardioid.math.FloatExp;
import cardioid.math.big.BigComplex;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** An exact point of the complex plane. */
public record PlanePoint(BigDecimal re, BigDecimal im) {
    public static final PlanePoint ORIGIN = new PlanePoint(BigDecimal.ZERO, BigDecimal.ZERO);

    public PlanePoint {
        re = Decimals.canonical(re);
        im = Decimals.canonical(im);
    }

    public static PlanePoint of(String re, String im) {
        return new PlanePoint(new BigDecimal(re), new BigDecimal(im));
    }

    /** "Rough" means rounded to doubles, here and below. */
    public double roughRe() {
        return FloatExp.of(re).toDouble();
    }

    public double roughIm() {
        return FloatExp.of(im).toDouble();
    }

    public double distanceFromOrigin() {
        return Math.hypot(roughRe(), roughIm());
    }

    /** Spelt out, because linking the first record's own would cost every command some 20 ms. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlanePoint that && re.equals(that.re) && im.equals(that.im);
    }

    @Override
    public int hashCode() {
        return 31 * re.hashCode() + im.hashCode();
    }

    public FixedComplex toFixed(int bits) {
        return FixedComplex.of(re, im, bits);
    }

    public BigComplex toBig(int bits) {
        return BigComplex.of(re, im, bits);
    }

    public static PlanePoint of(BigComplex point, int places) {
        return new PlanePoint(point.re().toDecimal(places), point.im().toDecimal(places));
    }

    public Point rough() {
        return new Point(roughRe(), roughIm());
    }

    public static PlanePoint of(Node constant) {
        return new PlanePoint(constant.constantRe(), constant.constantIm());
    }

    public Node toConstant() {
        return Node.constant(re, im);
    }
}
