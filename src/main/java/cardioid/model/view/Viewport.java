package cardioid.model.view;

import cardioid.math.Decimals;
import cardioid.math.FloatExp;
import cardioid.model.InvalidInputException;
import cardioid.model.setting.Adjustable;
import cardioid.model.setting.Range;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Table;
import cardioid.model.setting.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The part of the plane in view. The height follows from the picture's shape.
 *
 * @param rotation degrees from the real axis, anticlockwise in the plane, to the picture's rightward direction
 * @param mirrored whether the picture is flipped top to bottom
 */
public record Viewport(PlanePoint centre, BigDecimal width, double rotation, boolean mirrored, Shear shear)
        implements Adjustable<Viewport> {
    /** The settings beside the centre and the width. A {@link Route} moves them all together. */
    public static final Table TABLE = new Table();

    public static final Setting<Double> ROTATION = TABLE.add(Setting.real("rotation", 0, -360, 360)
            .in("degrees")
            .sliding(Range.linear(-180, 180, 360))
            .explained("Turns the picture clockwise"));

    public static final Setting<Boolean> MIRROR =
            TABLE.add(Setting.flag("mirror").explained("Flip the picture top to bottom"));

    public static final Setting<Double> STRETCH =
            TABLE.add(Setting.real("stretch", 1, 1 / Shear.MAX_THINNESS, Shear.MAX_THINNESS)
                    .since(2)
                    .sliding(Range.byRatio(0.1, 10, 100))
                    .explained("A pixel's height over its width in the plane"));

    public static final Setting<Double> SKEW = TABLE.add(Setting.real("skew", 0, -90, 90)
            .since(2)
            .in("degrees")
            .sliding(Range.linear(-80, 80, 160))
            .explained("How far the picture's upward direction leans"));

    public static final BigDecimal MIN_WIDTH = new BigDecimal("1e-100000");
    public static final BigDecimal MAX_WIDTH = BigDecimal.valueOf(1_000_000);

    /**
     * Fractint's views reach to 32,768 on each axis. This must stay below 2¹⁹, up to which the kernels trust doubles in
     * a shallow view.
     */
    public static final double MAX_DISTANCE = 100_000;

    /**
     * A move is rounded to this many decimal places below the width, which is about a thousandth of a pixel in the
     * widest picture. That keeps the centre's digits few. The centre itself is never rounded.
     */
    private static final int MOVE_PLACES = 9;

    /** Enough that the point under the pointer stays put, and few enough to read. */
    private static final MathContext ZOOMED_WIDTH = new MathContext(10);

    public static final Viewport HOME = new Viewport(PlanePoint.of("-0.65", "0"), new BigDecimal("4.4"));

    public Viewport {
        if (width.compareTo(MIN_WIDTH) < 0 || width.compareTo(MAX_WIDTH) > 0) {
            throw new InvalidInputException("the width must be from 1e-100000 to 1,000,000");
        }
        if (centre.distanceFromOrigin() > MAX_DISTANCE) {
            throw new InvalidInputException("the centre must lie within 100,000 of the origin");
        }
        width = Decimals.canonical(width);
        rotation = ROTATION.checked(rotation);
    }

    public Viewport(PlanePoint centre, BigDecimal width) {
        this(centre, width, 0, false);
    }

    public Viewport(PlanePoint centre, BigDecimal width, double rotation, boolean mirrored) {
        this(centre, width, rotation, mirrored, Shear.NONE);
    }

    @Override
    public <T> T get(Setting<T> setting) {
        return values().get(setting);
    }

    @Override
    public <T> Viewport with(Setting<T> setting, T value) {
        Values next = values().with(setting, value);
        return new Viewport(
                centre, width, next.get(ROTATION), next.get(MIRROR), new Shear(next.get(STRETCH), next.get(SKEW)));
    }

    private Values values() {
        return Values.USUAL
                .with(ROTATION, rotation)
                .with(MIRROR, mirrored)
                .with(STRETCH, shear.stretch())
                .with(SKEW, shear.skew());
    }

    public Viewport withShear(Shear newShear) {
        return new Viewport(centre, width, rotation, mirrored, newShear);
    }

    public Viewport withCentre(PlanePoint newCentre) {
        return new Viewport(newCentre, width, rotation, mirrored, shear);
    }

    public Viewport withWidth(BigDecimal newWidth) {
        return new Viewport(centre, newWidth, rotation, mirrored, shear);
    }

    public Viewport withRotation(double degrees) {
        return new Viewport(centre, width, degrees, mirrored, shear);
    }

    public Viewport withMirrored(boolean flipped) {
        return new Viewport(centre, width, rotation, flipped, shear);
    }

    public Axes axes() {
        return Axes.of(rotation, mirrored, shear);
    }

    /** Moves the centre across the picture, by distances in widths. Stays put at the edge of the allowed range. */
    public Viewport moved(double right, double up) {
        return movedAndResized(right, up, width);
    }

    /** Zooms in by the factor, as far as the limits allow, about a point given in widths from the centre. */
    public Viewport zoomed(double factor, double right, double up) {
        BigDecimal newWidth = width.divide(BigDecimal.valueOf(factor), ZOOMED_WIDTH)
                .max(MIN_WIDTH)
                .min(MAX_WIDTH);
        double share = 1 - newWidth.divide(width, MathContext.DECIMAL64).doubleValue();
        return movedAndResized(right * share, up * share, newWidth);
    }

    private Viewport movedAndResized(double right, double up, BigDecimal newWidth) {
        PlanePoint moved = pointAt(right, up, (int) (MOVE_PLACES - Decimals.exponent(width.min(newWidth))));
        return new Viewport(
                moved.distanceFromOrigin() > MAX_DISTANCE ? centre : moved, newWidth, rotation, mirrored, shear);
    }

    /**
     * The point at an offset from the centre. The offset is in widths, and is rounded to the decimal places, or to more
     * where a shear makes pixels thin.
     */
    PlanePoint pointAt(double right, double up, int places) {
        Axes axes = axes();
        int enough = places + (int) Math.ceil(-Math.log10(axes.shortest()));
        return new PlanePoint(
                shifted(centre.re(), axes.re(right, up), enough), shifted(centre.im(), axes.im(right, up), enough));
    }

    private BigDecimal shifted(BigDecimal start, double widths, int places) {
        if (widths == 0) {
            return start;
        }
        return start.add(width.multiply(BigDecimal.valueOf(widths)).setScale(places, RoundingMode.HALF_EVEN));
    }

    /** How many times the other's width must be halved to give this one's. Negative if this is the wider. */
    public double doublingsBelow(Viewport other) {
        return FloatExp.roughly(other.width).dividedBy(FloatExp.roughly(width)).log2();
    }
}
