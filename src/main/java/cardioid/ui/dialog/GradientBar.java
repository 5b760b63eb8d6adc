package cardioid.ui.dialog;

import cardioid.model.edit.Gesture;
import cardioid.model.layer.Palette;
import cardioid.ui.canvas.Ink;
import cardioid.ui.kit.Checkerboard;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.PaletteIcon;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.UIManager;

/** The gradient with a handle under each stop. A click elsewhere adds a stop. */
final class GradientBar extends JPanel {
    private static final int HANDLE = 8;
    private static final int BAR_HEIGHT = 44;

    private final StopEditor editor;
    private final PaletteIcon colors;
    private Gesture drag = new Gesture(StopEditor.MOVE);

    GradientBar(StopEditor editor, Runnable onDoubleClick) {
        this.editor = editor;
        colors = new PaletteIcon(() -> editor.palette(""), 0, 0);
        Controls.named(this, "Gradient stops");
        setFocusable(true);
        setPreferredSize(UIScale.scale(new Dimension(520, BAR_HEIGHT + 3 * HANDLE + 2)));
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                requestFocusInWindow();
                grab(event.getX());
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                editor.moveTo(positionAt(event.getX()), drag);
            }

            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    onDoubleClick.run();
                }
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        new Command("Previous", () -> editor.select(editor.selectedIndex() - 1)).bind(this, WHEN_FOCUSED, "LEFT");
        new Command("Next", () -> editor.select(editor.selectedIndex() + 1)).bind(this, WHEN_FOCUSED, "RIGHT");
        new Command("Delete", editor::delete).bind(this, WHEN_FOCUSED, "DELETE");
    }

    private void grab(int x) {
        List<Palette.Stop> stops = editor.stops();
        drag = new Gesture(StopEditor.MOVE);
        IntStream.range(0, stops.size())
                .boxed()
                .filter(index -> Math.abs(xOf(stops.get(index)) - x) <= UIScale.scale(HANDLE))
                .min(Comparator.comparingDouble(index -> Math.abs(xOf(stops.get(index)) - x)))
                .ifPresentOrElse(editor::select, () -> {
                    drag = new Gesture(StopEditor.ADD);
                    editor.add(positionAt(x), drag);
                });
    }

    private Rectangle bar() {
        int margin = UIScale.scale(HANDLE + 3);
        return new Rectangle(margin, 0, getWidth() - 2 * margin, UIScale.scale(BAR_HEIGHT));
    }

    private double xOf(Palette.Stop stop) {
        return bar().x + stop.position() * bar().width;
    }

    private double positionAt(int x) {
        return Math.max(0, Math.min(1, Math.rint(1000.0 * (x - bar().x) / bar().width) / 1000));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        colors.paint(graphics, bar());
        Graphics2D g = Controls.smooth(graphics);
        editor.stops().forEach(stop -> paintHandle(g, stop, false));
        paintHandle(g, editor.selected(), true);
        g.dispose();
    }

    private void paintHandle(Graphics2D g, Palette.Stop stop, boolean selected) {
        Shape handle = Ink.circle(
                new Point2D.Double(xOf(stop), UIScale.scale(BAR_HEIGHT + 1.6f * HANDLE)), UIScale.scale(HANDLE));
        Graphics2D inside = (Graphics2D) g.create();
        inside.clip(handle);
        Checkerboard.paint(inside, handle.getBounds());
        inside.dispose();
        g.setColor(new Color((int) Math.round(255 * stop.opacity()) << 24 | stop.rgb(), true));
        g.fill(handle);
        g.setColor(UIManager.getColor(selected ? "Label.foreground" : "Component.borderColor"));
        g.setStroke(new BasicStroke(UIScale.scale(selected ? 2.5f : 1f)));
        g.draw(handle);
    }
}
