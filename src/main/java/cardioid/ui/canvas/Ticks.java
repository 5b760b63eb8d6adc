package cardioid.ui.canvas;

import cardioid.math.Decimals;
import cardioid.model.view.Axes;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.ui.kit.Texts;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Round numbers for the axes of a view. Where they would be too long to read, they are given as offsets from the
 * point at which the rulers cross.
 *
 * @param crossing on the real or imaginary axis where that is in view, and otherwise near the centre
 * @param step 1, 2 or 5 times a power of ten
 */
record Ticks(PlanePoint crossing, BigDecimal step) {
    private static final int MAX_PLAIN_PLACES = 6;

    /** The steps come to at least the given number of pixels. */
    static Ticks of(PixelGrid grid, double minPixels) {
        BigDecimal least = grid.spacing().times(minPixels).toBigDecimal();
        int exponent = (int) Decimals.exponent(least);
        double leading = least.scaleByPowerOfTen(-exponent).doubleValue();
        BigDecimal step = Decimals.canonical(
                BigDecimal.valueOf(leading <= 2 ? 2 : leading <= 5 ? 5 : 10).scaleByPowerOfTen(exponent));
        PlanePoint centre = grid.viewport().centre();
        return new Ticks(
                new PlanePoint(
                        ruler(centre.re(), step, reach(grid, 1, 0)), ruler(centre.im(), step, reach(grid, 0, 1))),
                step);
    }

    /** How far one can go from the centre in a direction of the plane, and still be a little inside the picture. */
    private static BigDecimal reach(PixelGrid grid, double re, double im) {
        Axes axes = grid.viewport().axes();
        double pixels = Math.min(
                grid.size().width() / Math.abs(axes.right(re, im)), grid.size().height() / Math.abs(axes.up(re, im)));
        return grid.spacing().times(0.48 * pixels).toBigDecimal();
    }

    private static BigDecimal ruler(BigDecimal centre, BigDecimal step, BigDecimal reach) {
        return centre.abs().compareTo(reach) < 0
                ? BigDecimal.ZERO
                : centre.divide(step, 0, RoundingMode.HALF_EVEN).multiply(step);
    }

    boolean areOffsets() {
        return step.scale() > MAX_PLAIN_PLACES;
    }

    /** The label so many steps from the crossing. */
    String label(long steps, boolean imaginary) {
        BigDecimal offset = step.multiply(BigDecimal.valueOf(steps));
        String number = areOffsets()
                ? (steps > 0 ? "+" : "") + offset.unscaledValue() + "e-" + step.scale()
                : Decimals.canonical((imaginary ? crossing.im() : crossing.re()).add(offset))
                        .toPlainString();
        return number.replace('-', '−') + (imaginary ? " i" : "");
    }

    String caption() {
        return "Offsets from " + Texts.abridged(crossing, step.scale());
    }
}
