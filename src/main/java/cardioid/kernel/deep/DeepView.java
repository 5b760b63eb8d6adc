package cardioid.kernel.deep;

import cardioid.formula.code.Point;
import cardioid.kernel.deep.minibrot.MinibrotSearch;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.deep.schedule.SkipCode;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.direct.PixelPlacer;
import cardioid.model.view.PixelGrid;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A view together with its step and its references. All workers share it. */
final class DeepView {
    /**
     * Glitched pixels try a reference in the middle of their cell. The picture is this many cells wide. More cells
     * would bring the references closer, but each costs an orbit in full precision.
     */
    private static final int CELLS_ACROSS = 6;

    /** The orbits of this many cells are kept, which is eight rows of them. The least recently used go first. */
    private static final int CELLS_KEPT = 48;

    final Step step;
    final Orbits orbits;
    final MinibrotSearch minibrots;

    /** Null if the step has no BLAs. */
    final @Nullable SkipCode skipCode;

    /** Gives positions as seen from the view's centre, in spacings. */
    final PixelPlacer fromCentre;

    private final Reference reference;
    private final PixelGrid grid;
    private final double cellSide;

    /** Guarded by this. A cell's orbits are the same whenever they are computed, so they can be dropped at any time. */
    private final Map<Cell, SoftReference<Orbits>> cells = new LinkedHashMap<>();

    record Cell(int column, int row) {}

    DeepView(Reference reference, Step step, Orbits orbits) {
        this.reference = reference;
        this.step = step;
        this.orbits = orbits;
        grid = step.traits().view().grid();
        skipCode = step.traits().arithmetic().hasBlas() ? new SkipCode(step) : null;
        minibrots = new MinibrotSearch(step, skipCode, orbits);
        fromCentre = PixelPlacer.inPixels(grid, 0, 0);
        cellSide = (double) grid.size().width() / CELLS_ACROSS;
    }

    Cell cellOf(double x, double y) {
        return new Cell((int) (x / cellSide), (int) (y / cellSide));
    }

    Orbits orbitsOfPixel(double x, double y) {
        return orbitsAt(x, y, Orbits.Role.PIXEL, 0);
    }

    private Orbits orbitsAt(double x, double y, Orbits.Role role, double radius) {
        Point place = fromCentre.at(x, y);
        return new Orbits(
                reference.orbitsAt(grid, place),
                role,
                place,
                step.needs(grid.spacing().times(radius)));
    }

    synchronized Orbits orbitsOf(Cell cell) {
        SoftReference<Orbits> kept = cells.remove(cell);
        Orbits found = kept == null ? null : kept.get();
        if (found == null) {
            double radius = cellSide * grid.viewport().axes().longest();
            found = orbitsAt((cell.column + 0.5) * cellSide, (cell.row + 0.5) * cellSide, Orbits.Role.CELL, radius);
        }
        cells.put(cell, new SoftReference<>(found));
        if (cells.size() > CELLS_KEPT) {
            cells.remove(cells.keySet().iterator().next());
        }
        return found;
    }
}
