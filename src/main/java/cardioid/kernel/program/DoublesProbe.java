package cardioid.kernel.program;

import cardioid.formula.analysis.SingularPoints;
import cardioid.formula.code.Point;
import cardioid.formula.code.PointFunction;
import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Node;
import cardioid.kernel.lanes.KernelView;
import cardioid.math.FloatExp;
import cardioid.model.view.PixelGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds out whether doubles draw a view rightly, by following a few orbits with their rounding errors: some of its
 * pixels, and the pixels next to each point where the step squeezes them together. One thread uses it at a time.
 */
public final class DoublesProbe {
    /** Doubles place a point to within about 2⁻⁵¹, which must stay under a hundredth of a pixel. */
    public static final FloatExp FINEST = FloatExp.of(0x1p-43);

    /** Values above this are on their way out, and are not held to the size of a pixel. */
    private static final double LARGEST_VALUE = 0x1p19;

    /**
     * A value below 2¹⁹ rounds by at most 2⁻³⁴, which is 2⁻⁷ of a pixel at this spacing. So in a wider view only a
     * singular point can make doubles fail.
     */
    private static final FloatExp SAFE_SPACING = FloatExp.of(0x1p-27);

    /** Errors are in units of 2⁻⁵³. This is 2⁻⁷ of a footprint. */
    private static final double TOO_MUCH_FOR_PIXEL = 0x1p46;

    /** An error of 2⁻²⁰ of z could change a count. */
    private static final double TOO_MUCH_FOR_Z = 0x1p33;

    /**
     * Unless each step adds the pixel anew, every pass near a singular point costs digits. The bound on the error is
     * then this many times tighter, to leave room for those passes.
     */
    private static final double ROOM_FOR_PASSES = 0x1p8;

    /** An orbit along which errors have shrunk by this much has been drawn into a cycle. */
    private static final double ATTRACTED = 0x1p-60;

    /** Large constants show within this many steps, so in these one error above the bound decides at once. */
    private static final int FIRST_STEPS = 8;

    /** An orbit whose error has not outgrown its footprint in this many steps is taken to be safe. */
    private static final int EARLY_STEPS = 64;

    /**
     * One whose error has is followed this far. If it is then undecided and the limit is higher, doubles are refused.
     */
    private static final int MAX_STEPS = 4096;

    /**
     * Where probes start, in pixels from a singular point. The directions are arbitrary and off the axes. The near one
     * stands for pixels that arrive there smaller than they began.
     */
    private static final List<Point> BESIDE = List.of(new Point(0.11, 0.07), new Point(-1.3, 2.9));

    /** The precision to which singular points are found here, where they are used only as doubles. */
    private static final int ROUGH_BITS = 48;

    /** The input that chooses among the patterns of {@link Derivative#ofErrors}. */
    private static final String PATTERN = "#pattern";

    private final PhasedProgram program;
    private final int variables;
    private final int limit;
    private final Point spacing;
    private final double tooMuchForPixel;

    /** For each phase: from the inputs, their footprints and their errors, to the variables' and the tests. */
    private final List<PointFunction> steps = new ArrayList<>();

    private DoublesProbe(KernelView view, boolean addsPixel) {
        program = PhasedProgram.of(view.formula(), PhasedProgram.pictureOf(view), 0);
        variables = program.variables().size();
        limit = view.limit();
        tooMuchForPixel = TOO_MUCH_FOR_PIXEL / (addsPixel ? 1 : ROOM_FOR_PASSES);
        double finest = view.grid().finestSpacing().toDouble();
        spacing = new Point(0.8 * finest, 0.6 * finest);
        List<String> arguments = new ArrayList<>(program.inputs());
        Map<String, Node> footprints = addArguments("'", arguments);
        Map<String, Node> errors = addArguments("!", arguments);
        arguments.add(PATTERN);
        for (PhasedProgram.Phase phase : program.phases()) {
            List<Node> results = new ArrayList<>(phase.next());
            Derivative ofErrors = Derivative.ofErrors(errors, Node.input(PATTERN));
            for (Derivative derivative : List.of(new Derivative(footprints), ofErrors)) {
                for (Node next : phase.next()) {
                    results.add(derivative.of(next));
                }
            }
            for (Exit exit : phase.exits()) {
                results.add(exit.goesOn());
            }
            steps.add(new PointFunction(arguments, Map.of(), results));
        }
    }

    private Map<String, Node> addArguments(String mark, List<String> arguments) {
        Map<String, Node> inputs = new HashMap<>();
        for (String name : program.inputs()) {
            arguments.add(name + mark);
            inputs.put(name, Node.input(name + mark));
        }
        return inputs;
    }

    /** Whether doubles would draw the view wrongly, and perturbation can be used in their place. */
    public static boolean needsPerturbation(KernelView view) {
        FloatExp finest = view.grid().finestSpacing();
        boolean addsPixel = !view.formula().isJulia() && view.formula().usesC();
        if ((addsPixel && !finest.isSmallerThan(SAFE_SPACING)) || !PhasedProgram.isPossible(view.formula())) {
            return false;
        }
        if (finest.isSmallerThan(FINEST)) {
            return true;
        }
        DoublesProbe probe = new DoublesProbe(view, addsPixel);
        PixelGrid grid = view.grid();
        // A pixel for each pattern, in rows of three. They are spread unevenly, so none lies on a line of symmetry.
        for (int place = 0; place < Derivative.PATTERNS && finest.isSmallerThan(SAFE_SPACING); place++) {
            int row = place / 3;
            Point pixel = grid.pointAt(
                            grid.size().width() * (0.07 + 0.4337 * (place % 3)),
                            grid.size().height() * (0.06 + 0.4423 * row))
                    .rough();
            if (probe.losesDigits(0, Point.ZERO, pixel, place)) {
                return true;
            }
        }
        return !addsPixel && probe.losesDigitsAtSingularPoints();
    }

    private boolean losesDigitsAtSingularPoints() {
        for (int phase = 1; phase < steps.size() && variables == 1; phase++) {
            Node next = program.phases().get(phase).next().get(0);
            for (Node singular : SingularPoints.of(next, PhasedProgram.PIXEL, Point.ZERO, ROUGH_BITS)) {
                Point point =
                        new PointFunction(List.of(PhasedProgram.PIXEL), Map.of(), List.of(singular)).at(Point.ZERO);
                for (Point beside : BESIDE) {
                    if (losesDigits(phase, point.plus(beside.times(spacing)), Point.ZERO, 0)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** An error that outgrows its pixel does harm only if it also grows large enough to change a count. */
    private boolean losesDigits(int firstPhase, Point z, Point pixel, int pattern) {
        int inputs = variables + 1;
        Point[] state = new Point[3 * inputs + 1];
        Arrays.fill(state, Point.ZERO);
        state[0] = z;
        state[inputs] = spacing;
        state[variables] = pixel;
        state[inputs + variables] = spacing;
        state[2 * inputs + variables] = pixel.times(new Point(0.3, 0.4));
        double angle = 2 * Math.PI * pattern / Derivative.PATTERNS;
        state[3 * inputs] = new Point(StrictMath.cos(angle), StrictMath.sin(angle));
        double largestFootprint = spacing.abs();
        boolean outgrown = false;
        int phase = firstPhase;
        for (int step = 0;
                step <= Math.min(limit, outgrown ? MAX_STEPS : EARLY_STEPS);
                step++, phase = program.after(phase)) {
            boolean goesOn = take(phase, state);
            double size = sizeOf(state, 0);
            double footprint = sizeOf(state, inputs);
            double error = sizeOf(state, 2 * inputs);
            largestFootprint = Math.max(largestFootprint, footprint);
            if (step < FIRST_STEPS && exceeds(error, tooMuchForPixel * largestFootprint, size)) {
                return true;
            }
            // A constant start has no footprint yet.
            if (!outgrown && phase > 0 && error > tooMuchForPixel * footprint) {
                outgrown = true;
                // From here on the footprint tells how errors grow. It no longer takes in the pixel.
                System.arraycopy(state, 2 * inputs, state, inputs, variables);
                state[inputs + variables] = Point.ZERO;
                footprint = error;
            }
            if (outgrown && exceeds(error, TOO_MUCH_FOR_Z * (1 + size), size)) {
                return true;
            }
            if (!goesOn || (outgrown && footprint < ATTRACTED)) {
                return false;
            }
        }
        return outgrown && limit > MAX_STEPS;
    }

    private static boolean exceeds(double error, double bound, double size) {
        return size < LARGEST_VALUE && error > bound;
    }

    /**
     * Takes one step, and gives whether the orbit goes on. The state has three parts: values, footprints and errors.
     * Each lists the variables and then the pixel. The pattern comes last.
     */
    private boolean take(int phase, Point[] state) {
        PointFunction step = steps.get(phase);
        step.at(state);
        for (int result = 0; result < 3 * variables; result++) {
            state[result + result / variables] = step.result(result);
        }
        for (int exit = 0; exit < program.phases().get(phase).exits().size(); exit++) {
            if (step.result(3 * variables + exit).re() == 0) {
                return false;
            }
        }
        return true;
    }

    private double sizeOf(Point[] state, int first) {
        double sum = 0;
        for (int variable = 0; variable < variables; variable++) {
            sum += state[first + variable].abs();
        }
        return sum;
    }
}
