package cardioid.format.foreign.fractint;

import cardioid.format.foreign.Import;

/**
 * Fractint's inside=startrail. It follows every orbit for 15 steps, past any bailout, and takes the first step at which
 * im z / re z comes back to what it was after the first.
 */
final class FractintStarTrail {
    private static final int POINTS = 15;

    /** The last release that goes on to the entry's own maxiter. */
    private static final int LAST_OLD_RELEASE = 1824;

    /** Each part is held within a float's range. Fractint's last slope is never filled in, and so is 0. */
    private static final String ENDING = """
            trail_n = trail_n + 1, trail_x = real(z), trail_y = imag(z)
            if (abs(trail_x) > 3.4e38)
              trail_x = 3.4e38*(2*(trail_x > 0) - 1)
            endif
            if (abs(trail_y) > 3.4e38)
              trail_y = 3.4e38*(2*(trail_y > 0) - 1)
            endif
            %s
            trail_slope = trail_y/(trail_x + 0.000001)
            if (trail_n <= 1)
              trail_first = trail_slope
            elseif (trail_n <= 15 && trail == 0 && abs(trail_slope - trail_first) < 0.05)
              trail = trail_n - 1
            endif
            if (trail_n == %s)
              z = trail + 15*(trail == 0 && abs(trail_first) < 0.05)
            endif
            trail_n < %2$s%s""";

    private FractintStarTrail() {}

    /**
     * Adds the statements to the scene's formula, and gives the step at which it then stops with the colour's index as
     * its z.
     */
    static int addTo(Import scene, FractintLoop loop, FractintFormula formula, int maxiter) {
        // In fixed point an orbit that escapes overflows, and so stops after all.
        boolean inIntegers = formula.isInIntegers();
        int last = inIntegers && formula.release <= LAST_OLD_RELEASE ? Math.max(POINTS, maxiter - 1) : POINTS;
        boolean holdsZ = !formula.type.equals(FractintType.FORMULA);
        scene.formula = loop.extending(
                scene.formula,
                "trail_n = " + formula.lag(),
                "",
                "trail_on = (" + loop.test() + ")\n"
                        + ENDING.formatted(
                                holdsZ ? "z = trail_x + flip(trail_y)" : "",
                                String.valueOf(last),
                                inIntegers ? " && trail_on" : ""));
        int steps = last - formula.lag();
        scene.setLimit(Math.max(scene.iterations.limit(), steps));
        return steps;
    }
}
