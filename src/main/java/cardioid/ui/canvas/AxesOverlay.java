package cardioid.ui.canvas;

import cardioid.math.FloatExp;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.model.view.PlanePoint;
import cardioid.ui.kit.Texts;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;

/** Rulers along the real and imaginary directions. */
public final class AxesOverlay {
    private static final int MIN_TICK_DISTANCE = 90;
    private static final int TICK_LENGTH = 5;

    private final PictureView view;
    private boolean shown;

    public AxesOverlay(PictureView view) {
        this.view = view;
        view.addOverlay(this::paint);
    }

    public void setShown(boolean on) {
        shown = on;
        view.repaint();
    }

    private void paint(Graphics2D g) {
        if (!shown) {
            return;
        }
        PixelGrid grid = view.grid();
        Ticks ticks = Ticks.of(grid, UIScale.scale(MIN_TICK_DISTANCE) * view.deviceScale());
        Point2D crossing = view.positionOf(ticks.crossing());
        double distance = FloatExp.of(ticks.step()).dividedBy(grid.spacing()).toDouble() / view.deviceScale();
        PixelMap map = grid.positionsAround(ticks.crossing());
        paintRuler(g, ticks, crossing, new Point2D.Double(map.xx(), map.yx()), distance, false);
        paintRuler(g, ticks, crossing, new Point2D.Double(map.xy(), map.yy()), distance, true);
        if (ticks.areOffsets()) {
            Ink.label(g, view, ticks.caption(), UIScale.scale(10), UIScale.scale(10), 0, 0);
        }
    }

    private void paintRuler(
            Graphics2D g,
            Ticks ticks,
            Point2D crossing,
            Point2D direction,
            double unshearedDistance,
            boolean imaginary) {
        double length = direction.distance(0, 0);
        // Where a shear crowds a ruler's ticks, only every tenth or hundredth is drawn.
        long stride = (long) Math.pow(10, Math.max(0, Math.ceil(-Math.log10(1.5 * length))));
        double distance = unshearedDistance * length * stride;
        // In a turned view the rulers may cross outside the picture.
        double farthest = crossing.distance(0, 0) + Math.hypot(view.getWidth(), view.getHeight());
        int count = (int) (farthest / distance) + 1;
        double dx = direction.getX() / length;
        double dy = direction.getY() / length;
        // Labels go below a ruler that runs across, and to the right of one that runs down.
        double side = dx - dy > 0 ? 1 : -1;
        double outX = -dy * side * UIScale.scale(TICK_LENGTH);
        double outY = dx * side * UIScale.scale(TICK_LENGTH);
        boolean across = Math.abs(dx) > Math.abs(dy);
        Rectangle room = new Rectangle(view.getSize());
        room.grow(across ? -UIScale.scale(MIN_TICK_DISTANCE / 2) : 0, across ? 0 : -UIScale.scale(2 * TICK_LENGTH));
        Path2D lines = new Path2D.Double();
        lines.moveTo(crossing.getX() - count * distance * dx, crossing.getY() - count * distance * dy);
        lines.lineTo(crossing.getX() + count * distance * dx, crossing.getY() + count * distance * dy);
        for (int step = -count; step <= count; step++) {
            double x = crossing.getX() + step * distance * dx;
            double y = crossing.getY() + step * distance * dy;
            if (step != 0 && room.contains(x, y)) {
                lines.moveTo(x - outX, y - outY);
                lines.lineTo(x + outX, y + outY);
                Ink.label(
                        g,
                        view,
                        ticks.label(step * stride, imaginary),
                        x + 1.6 * outX,
                        y + 1.6 * outY,
                        across ? 0.5 : 0,
                        across ? 0 : 0.5);
            }
        }
        Ink.line(g, lines, Color.WHITE);
        if (!imaginary && !ticks.areOffsets() && new Rectangle(view.getSize()).contains(crossing)) {
            String origin = ticks.crossing().equals(PlanePoint.ORIGIN)
                    ? "0"
                    : Texts.abridged(ticks.crossing(), ticks.step().scale());
            Ink.label(g, view, origin, crossing.getX() + UIScale.scale(6), crossing.getY() - UIScale.scale(6), 0, 1);
        }
    }
}
