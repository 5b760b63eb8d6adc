package cardioid.kernel.cycle;

import cardioid.formula.analysis.Dynamics;
import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Point;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Substitution;
import cardioid.kernel.direct.PixelPlacer;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.point.Renormalization;
import cardioid.model.fractal.Formula;
import cardioid.model.view.Axes;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A view's pixels as points of a plane in which doubles serve to find their cycles. That is the formula's own plane, or
 * a small minibrot's. All workers share it.
 *
 * @param placer gives points, which the map then takes into this plane
 * @param origin with the two columns, that map
 * @param widthAxes how the point moves across a width of the view, to the right and up
 * @param reach no point farther than this from 0 has a cycle here
 * @param period the steps of the formula that each step here stands for
 * @param degree that of the step at its critical point
 */
record CyclePlane(
        CycleCode code,
        PixelPlacer placer,
        Point origin,
        List<Point> columns,
        List<Point> widthAxes,
        double reach,
        int period,
        int degree) {

    static CyclePlane of(KernelView view, LaneMathSelector selector) {
        Formula formula = view.formula();
        Dynamics dynamics = formula.dynamics();
        Node point = Node.input(CycleCode.POINT);
        PlanePoint fixed = formula.isJulia() ? formula.julia() : formula.start();
        Map<String, Point> numbers = new HashMap<>(dynamics.inputs());
        numbers.putAll(view.pictureInputs());
        Map<String, Node> settings = new HashMap<>(Map.of(formula.isJulia() ? Inputs.FIRST_Z : Inputs.C, point));
        if (fixed != null) {
            numbers.put(formula.isJulia() ? Inputs.C : Inputs.FIRST_Z, fixed.rough());
        } else {
            settings.put(Inputs.FIRST_Z, new Substitution(Map.copyOf(settings)).of(dynamics.firstZ()));
        }
        PowerMap map = formula.withPlane(null).dynamics().powerMap();
        Point spacing = new Point(view.grid().spacing().toDouble(), 0);
        return new CyclePlane(
                new CycleCode(
                        dynamics.program().with(new Substitution(settings)).variables(), numbers, selector),
                new PixelPlacer(view.grid()),
                Point.ZERO,
                List.of(Point.ONE, new Point(0, 1)),
                widthAxes(view.grid(), List.of(spacing, spacing.times(new Point(0, 1)))),
                Double.POSITIVE_INFINITY,
                1,
                map == null ? 2 : map.degree());
    }

    static CyclePlane of(Renormalization copy, PixelGrid grid, LaneMathSelector selector) {
        String byRe = Inputs.hidden("shape of 1");
        String byIm = Inputs.hidden("shape of i");
        Node step = Node.input(byRe)
                .times(copy.g().re())
                .plus(Node.input(byIm).times(copy.g().im()))
                .plus(Node.input(CycleCode.POINT));
        return new CyclePlane(
                new CycleCode(
                        List.of(new Program.Variable(Program.Z, Node.ZERO, step)),
                        Map.of(byRe, copy.shape().get(0), byIm, copy.shape().get(1)),
                        selector),
                PixelPlacer.inPixels(grid, 0, 0),
                copy.centre(),
                copy.perPixel(),
                widthAxes(grid, copy.perPixel()),
                copy.reach(),
                copy.period(),
                copy.degree());
    }

    private static List<Point> widthAxes(PixelGrid grid, List<Point> perPixel) {
        Axes axes = grid.viewport().axes();
        int width = grid.size().width();
        return List.of(
                mapped(perPixel, axes.rightRe() * width, axes.rightIm() * width),
                mapped(perPixel, axes.upRe() * width, axes.upIm() * width));
    }

    /** @param re with im, what the placer gave */
    Point pointOf(double re, double im) {
        return origin.plus(mapped(columns, re, im));
    }

    private static Point mapped(List<Point> columns, double re, double im) {
        Point byRe = columns.get(0);
        Point byIm = columns.get(1);
        return new Point(byRe.re() * re + byIm.re() * im, byRe.im() * re + byIm.im() * im);
    }
}
