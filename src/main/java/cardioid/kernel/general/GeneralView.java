package cardioid.kernel.general;

import cardioid.formula.code.Point;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.reference.Orbits;
import cardioid.kernel.reference.ProgramReference;
import cardioid.model.view.Axes;
import cardioid.model.view.ImageSize;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;

/** A view of any program, together with its references. All workers share it. */
public final class GeneralView {
    /**
     * Glitched pixels first try a reference in the middle of their cell. The picture is this many cells wide. More
     * cells would bring the references closer, but each costs an orbit in full precision.
     */
    private static final int CELLS_ACROSS = 6;

    /** The orbits of this many cells are kept, which is eight rows of them. The least recently used go first. */
    private static final int CELLS_KEPT = 48;

    final ProgramReference reference;
    final DeepCode code;
    final Orbits orbits;
    final KernelView view;
    private final double cellSide;

    /** Guarded by this. A cell's orbits are the same whenever they are computed, so they can be dropped at any time. */
    private final Map<Cell, SoftReference<Orbits>> cells = new LinkedHashMap<>();

    record Cell(int column, int row) {}

    /** This computes the reference orbit, which can take long. */
    public GeneralView(
            ProgramReference reference,
            KernelView view,
            LaneMathSelector selector,
            CancelToken cancel,
            Progress progress) {
        this.reference = reference;
        this.view = view;
        code = new DeepCode(reference.program, view, selector);
        orbits = reference.orbitsFor(view);
        orbits.own(cancel, progress);
        cellSide = (double) view.grid().size().width() / CELLS_ACROSS;
    }

    Cell cellOf(double x, double y) {
        return new Cell((int) (x / cellSide), (int) (y / cellSide));
    }

    /** A position on the grid as seen from its centre, in pixels along the axes of the plane. */
    static Point placeOf(double x, double y, ImageSize size, Axes axes) {
        double right = x - size.width() / 2.0;
        double up = size.height() / 2.0 - y;
        return new Point(axes.re(right, up), axes.im(right, up));
    }

    Orbits orbitsOfPixel(double x, double y) {
        return reference.orbitsAt(
                view, placeOf(x, y, view.grid().size(), view.grid().viewport().axes()), 0);
    }

    synchronized Orbits orbitsOf(Cell cell) {
        SoftReference<Orbits> kept = cells.remove(cell);
        Orbits found = kept == null ? null : kept.get();
        if (found == null) {
            Axes axes = view.grid().viewport().axes();
            Point middle = placeOf(
                    (cell.column + 0.5) * cellSide,
                    (cell.row + 0.5) * cellSide,
                    view.grid().size(),
                    axes);
            found = reference.orbitsAt(view, middle, cellSide * axes.longest());
        }
        cells.put(cell, new SoftReference<>(found));
        if (cells.size() > CELLS_KEPT) {
            cells.remove(cells.keySet().iterator().next());
        }
        return found;
    }
}
