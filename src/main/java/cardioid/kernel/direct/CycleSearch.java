package cardioid.kernel.direct;

import cardioid.formula.graph.Exit;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.Lanes;
import cardioid.math.Fma;

/**
 * Tells the lanes whose variables have all come back to where they were a while ago, and which therefore never stop.
 */
final class CycleSearch {
    /** The square of 2⁻⁴⁵, as a share of a variable's size. Rounding keeps a cycle from closing much more tightly. */
    private static final double RELATIVE_TOLERANCE = 0x1p-90;

    /** Pixels. An orbit that returns this closely is inside. A larger value stops sooner, but risks slow escapes. */
    private static final double RETURN_IN_PIXELS = 0x1p-12;

    /** Caps on that distance in the plane. The orbit of 0 under a power map is allowed the looser one. */
    private static final double FARTHEST_CRITICAL_RETURN = 0x1p-30;

    private static final double FARTHEST_OTHER_RETURN = 0x1p-44;

    /** The square of the share of its own size by which such a variable may have grown, and still have returned. */
    private static final double SETTLED_SHARE = 0x1p-40;

    /** z and the saved z, each as re and im. */
    final double[][] searched;

    /** A squared distance, below which a variable has returned whatever its size. */
    final double tolerance;

    private final double relativeTolerance;
    private final Lanes lanes;
    private final double[][] variables;
    private final double[][] saved;

    CycleSearch(DirectCode code, Lanes lanes) {
        this.lanes = lanes;
        variables = lanes.rows(code.variables);
        saved = lanes.rows(code.saved);
        searched = new double[][] {variables[0], variables[1], saved[0], saved[1]};
        KernelView view = code.view;
        // An escaping orbit moves at least as fast as its pixel is far from the set, so a close return means inside.
        boolean fromCriticalPoint = code.isPowerMap && view.formula().startsAtZero();
        double distance = Math.min(
                view.grid().finestSpacing().toDouble() * RETURN_IN_PIXELS,
                fromCriticalPoint ? FARTHEST_CRITICAL_RETURN : FARTHEST_OTHER_RETURN);
        // An exit other than escape, such as convergence, may need a still smaller move. It gets the relative test.
        boolean onlyEscapes =
                code.dynamics.program().exits().stream().allMatch(exit -> exit.kind() == Exit.Kind.ESCAPE);
        tolerance = view.findsInterior() && onlyEscapes ? distance * distance : 0;
        relativeTolerance = onlyEscapes ? 0 : RELATIVE_TOLERANCE;
    }

    void save() {
        for (int part = 0; part < variables.length; part++) {
            System.arraycopy(variables[part], lanes.from, saved[part], lanes.from, lanes.count - lanes.from);
        }
    }

    boolean hasReturned(int lane) {
        for (int part = 0; part < variables.length; part += 2) {
            double x = variables[part][lane];
            double y = variables[part + 1][lane];
            double dx = x - saved[part][lane];
            double dy = y - saved[part + 1][lane];
            double move = Fma.fma(dx, dx, dy * dy);
            double size = x * x + y * y;
            if (!(move <= tolerance + relativeTolerance * size) || isGrowing(part, lane, move, size)) {
                return false;
            }
        }
        return true;
    }

    /** One variable among several can be far smaller than a pixel, and yet be on its way out. */
    private boolean isGrowing(int part, int lane, double move, double size) {
        double x = saved[part][lane];
        double y = saved[part + 1][lane];
        return variables.length > 2 && size > x * x + y * y && move > SETTLED_SHARE * size;
    }
}
