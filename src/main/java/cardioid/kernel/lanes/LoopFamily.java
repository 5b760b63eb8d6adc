package cardioid.kernel.lanes;

import cardioid.model.Fold;
import cardioid.model.Formula;
import java.util.Arrays;

/** Loops that are used together, and so are warmed up together. A picture pays only for the families that it needs. */
public enum LoopFamily {
    QUADRATIC,
    POWERS,
    PERTURBED;

    /**
     * None, less than one vector, and enough for every unrolled loop to go round and leave a tail. More empty calls
     * would reach the JIT's threshold sooner, but it then takes the loops for cold and leaves their vectors boxed.
     */
    private static final int[] LANE_COUNTS = {0, 1, 67};

    /**
     * Runs this family's loops through all their branches, and allocates nothing itself. A branch first met later
     * would make the JIT throw its code away.
     */
    Runnable exercise(LaneMath math) {
        Formula quadratic = Formula.MANDELBROT;
        return switch (this) {
            case QUADRATIC -> direct(math, quadratic);
            case POWERS ->
                direct(
                        math,
                        quadratic.withPower(4),
                        quadratic.withFold(Fold.TRICORN),
                        quadratic.withFold(Fold.BURNING_SHIP));
            case PERTURBED -> perturbed(math, new Lanes(quadratic, Tracking.NOTHING, Lanes.Use.PERTURBED));
        };
    }

    private static Runnable direct(LaneMath math, Formula... formulas) {
        double[] noAxes = {};
        Lanes[] all = Arrays.stream(formulas)
                .map(formula -> new Lanes(formula, Tracking.NOTHING, Lanes.Use.DIRECT))
                .toArray(Lanes[]::new);
        return () -> {
            for (Lanes lanes : all) {
                for (int count : LANE_COUNTS) {
                    fill(lanes, count);
                    math.iterate(lanes, count > 1 ? 1 : 3, noAxes);
                    math.findFinished(lanes, 1e-9);
                }
            }
        };
    }

    private static Runnable perturbed(LaneMath math, Lanes lanes) {
        double[] orbit = {0.1, 0.1, 0.2, 0.1, 0.1, 0.3};
        double[] range = new double[2];
        LaneMath.Review review = new LaneMath.Review(0.1, 0.1, 1, 1, 0);
        LaneMath.BlaStep step = new LaneMath.BlaStep(1, 0, 0, 1, 1, 0, 0, 1, 1);
        return () -> {
            for (int count : LANE_COUNTS) {
                fill(lanes, count);
                math.applyBla(lanes, step);
                math.findNormRange(lanes, range);
                math.perturbQuadratic(lanes, orbit, 0, count > 1 ? 1 : 3, 1);
                math.review(lanes, review);
            }
        };
    }

    /** A few lanes escape at once, among them some past the last, and the others never do. */
    private static void fill(Lanes lanes, int count) {
        lanes.count = count;
        for (int i = 0; i < count + 32; i++) {
            lanes.x[i] = i == 2 || i > 65 ? 300 : 0.1;
            lanes.y[i] = 0.1;
            lanes.cx[i] = 0.01;
            lanes.cy[i] = 0.01;
        }
        Arrays.fill(lanes.footprint, 0, Math.min(count, lanes.footprint.length), 1);
    }
}
