package cardioid.format.foreign.fractint;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.Settings;
import cardioid.format.foreign.Typed;
import java.math.BigDecimal;
import java.util.List;

/**
 * Fractint's distance estimator, which draws the set's edge and can colour by the distance from it. Fractint takes the
 * derivative of z² + c whatever the formula. So only there will our own distance do, and any other formula gets
 * statements that work out Fractint's.
 *
 * @param mode 0 if it is off. Below 0, the edge has the colour −mode. Above 1, colours go by the distance.
 * @param edge its width, in heights of the view
 */
record FractintEstimator(int mode, double edge, boolean isOld, boolean hasOldColors) {
    /** The least bailout of any mode but 1. */
    private static final double BAILOUT = 535.5;

    /** A derivative above this, over the edge's width, puts a pixel on the edge at once. */
    private static final double STEEPEST = Math.rint(2 * (BAILOUT + 3) * StrictMath.log(BAILOUT + 3));

    private static final int USUAL_PERCENT = 71;

    /** Taken where the entry names no screen. */
    private static final int USUAL_COLUMNS = 640;

    private static final int LAST_OLD_RELEASE = 1826;

    /** Reads distest=: the mode, the edge's width in percent of a pixel, and the screen's size. */
    static FractintEstimator of(Settings settings, int release, boolean hasPotential) {
        List<BigDecimal> numbers = settings.read("distest", FractintFormula.numbers(""), FractintFormula::numbers);
        int given = settings.text("distest", "").contains("/") ? numbers.get(1).intValue() : USUAL_PERCENT;
        double percent = given > 0 ? given : 1.0 / Math.max(1, Math.abs(given));
        int columns = numbers.get(2).intValue() > 0 ? numbers.get(2).intValue() : USUAL_COLUMNS;
        return new FractintEstimator(
                hasPotential ? 0 : numbers.get(0).intValue(),
                percent / 100 / columns * 4 / 3,
                release <= LAST_OLD_RELEASE,
                settings.text("olddemmcolors", "n").matches("(?i)y.*"));
    }

    boolean isOn() {
        return mode != 0;
    }

    double raise(double bailout) {
        return isOn() && mode != 1 ? Math.max(bailout, BAILOUT) : bailout;
    }

    /** Whether Fractint's derivative is the true one for a formula of the catalogue. */
    boolean isExactFor(int power, boolean isJulia) {
        return power == 2 && !(isJulia && isOld);
    }

    /**
     * Adds the statements. They mark a pixel on the edge by shrinking its last z by 1e-200. Where colours go by the
     * distance, any other pixel's last z is that, in heights of the view.
     */
    void addTo(Import scene, FractintLoop loop, boolean pixelIsC) {
        scene.formula = loop.extending(
                scene.formula,
                "dem_slope = 1, dem_height = 2/real(magxmag), dem_edge = " + Typed.number(edge) + "*dem_height",
                "dem_slope = 2*z*dem_slope" + (pixelIsC || isOld ? " + 1" : ""),
                """
                dem_on = (%s)
                dem_size = cabs(z)*abs(real(log(|z|))), dem_least = dem_edge*cabs(dem_slope)
                if (dem_least > %s || (dem_on == 0 && dem_size < dem_least))
                  z = 1e-200*z, dem_on = 0
                %sendif
                dem_on""".formatted(
                                loop.test(),
                                Typed.number(STEEPEST),
                                mode > 1 ? "elseif (dem_on == 0)\n  z = dem_size/cabs(dem_slope)/dem_height\n" : ""));
    }

    /** The estimate in heights of the view, in a colouring's words. Fractint's is twice ours. */
    private static String distance(Import scene, boolean isOurs) {
        return isOurs ? Typed.number(2 * scene.view.width().doubleValue() / scene.height()) + " distance" : "|z|";
    }

    /** A colouring's condition that a pixel which escaped is not on the edge. */
    String offEdge(Import scene, boolean isOurs) {
        return distance(scene, isOurs) + " > " + (isOurs ? Typed.number(edge) : "1e-100");
    }

    /** What a colouring has to take for the last z of an inside or an edge pixel, once the statements are added. */
    static String unmarkedZ() {
        return "(if escaped then 1e200 z else z)";
    }

    /** A colouring's index by the distance. Its scale is that of the author's view, and stays as the user zooms. */
    String index(Import scene, boolean isOurs) {
        String distance = "(" + distance(scene, isOurs) + ")";
        if (hasOldColors) {
            return "floor(sqrt(" + Typed.number(mode / 2.0) + " " + distance + " + 1))";
        }
        String level = Typed.number(mode / 2.0 * scene.height()) + " " + distance + "^2 + 1";
        return "floor(" + (isOld ? "sqrt(" + level + ")" : level) + ")";
    }
}
