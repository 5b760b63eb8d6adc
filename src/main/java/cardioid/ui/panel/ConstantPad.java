package cardioid.ui.panel;

import cardioid.model.edit.Gesture;
import cardioid.model.edit.Selection;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.ui.canvas.Ink;
import cardioid.ui.canvas.JuliaTool;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.LatestTask;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * A small picture on which a formula's constant is dragged: for a Julia set, c over the set of all c; otherwise z₀
 * over the plane in which z moves. Shift drags finely, and the arrow keys nudge.
 */
final class ConstantPad extends MouseAdapter {
    private static final int HEIGHT = 150;
    private static final double FINE = 0.02;

    final PictureView view;

    private final Context context;
    private Gesture gesture = new Gesture();
    private Point last = new Point();

    ConstantPad(Context context) {
        this.context = context;
        view = Controls.named(new PictureView(context, 0), "Constant");
        view.setPreferredSize(new Dimension(0, UIScale.scale(HEIGHT)));
        view.setFocusable(true);
        view.setToolTipText("Drag the ring. Hold Shift to drag finely.");
        view.addMouseListener(this);
        view.addMouseMotionListener(this);
        view.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                gesture = new Gesture();
                view.repaint();
            }

            @Override
            public void focusLost(FocusEvent event) {
                view.repaint();
            }
        });
        view.addOverlay(g -> Ink.line(
                g, Ink.circle(view.positionOf(constant()), UIScale.scale(view.isFocusOwner() ? 7f : 5f)), Color.WHITE));
        view.addOverlay(g -> Ink.label(
                g,
                view,
                context.fractal() instanceof Formula formula && formula.isJulia() ? "Drag c" : "Drag z₀",
                UIScale.scale(4),
                UIScale.scale(4),
                0,
                0));
        Map.of("LEFT", new Point(-1, 0), "RIGHT", new Point(1, 0), "UP", new Point(0, -1), "DOWN", new Point(0, 1))
                .forEach((key, step) -> new Command(key, () -> moveBy(step.x / 2.0, step.y / 2.0))
                        .bind(view, JComponent.WHEN_FOCUSED, key));
        // In the background, since a backdrop's home view may have to be found first.
        LatestTask framing = new LatestTask(context);
        context.model()
                .observeSelection(
                        ConstantPad::backdrop,
                        wanted -> wanted.ifPresent(
                                backdrop -> framing.start((cancel, progress) -> backdrop.scene(), view::show)));
        context.model().observeSelection(Selection::fractal, fractal -> view.repaint());
    }

    /** For a Julia set the plane of c, and otherwise a typical Julia set. */
    private record Backdrop(Formula formula, boolean ofJulia, Palette palette) {
        Scene scene() {
            return JuliaTool.smallPicture(
                    ofJulia ? formula : formula.withJulia(formula.typicalC()), ColorSettings.of(palette));
        }
    }

    private static Optional<Backdrop> backdrop(Selection selection) {
        return selection.fractal() instanceof Formula formula && formula.usesC()
                ? Optional.of(new Backdrop(
                        formula.withStart(null).withJulia(null),
                        formula.isJulia(),
                        selection.colors().palette()))
                : Optional.empty();
    }

    PlanePoint constant() {
        if (context.fractal() instanceof Formula formula) {
            // With the default parameters, since others may be being dragged, and each set of them needs an analysis.
            return formula.julia() != null
                    ? formula.julia()
                    : Formula.of(formula.text()).withStart(formula.start()).startFor(formula.typicalC());
        }
        return PlanePoint.ORIGIN;
    }

    /** Null leaves the start to the formula. */
    void setConstant(@Nullable PlanePoint point, Gesture sameGesture) {
        if (context.fractal() instanceof Formula formula) {
            context.setFractal(formula.isJulia() ? formula.withJulia(point) : formula.withStart(point), sameGesture);
        }
    }

    @Override
    public void mousePressed(MouseEvent event) {
        gesture = new Gesture();
        last = event.getPoint();
        mouseDragged(event);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (event.isShiftDown()) {
            moveBy(FINE * (event.getX() - last.x), FINE * (event.getY() - last.y));
        } else {
            context.attempt(() -> setConstant(view.pointAt(event.getPoint()), gesture));
        }
        last = event.getPoint();
    }

    private void moveBy(double dx, double dy) {
        PixelGrid around = new PixelGrid(view.grid().viewport().withCentre(constant()), view.pixelSize());
        PlanePoint moved = around.pointAt(
                around.size().width() / 2.0 + dx * view.deviceScale(),
                around.size().height() / 2.0 + dy * view.deviceScale());
        context.attempt(() -> setConstant(moved, gesture));
    }
}
