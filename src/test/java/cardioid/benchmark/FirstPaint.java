package cardioid.benchmark;

import cardioid.kernel.LaneMathSelector;
import cardioid.state.Launch;
import cardioid.ui.Application;
import com.formdev.flatlaf.FlatDarkLaf;
import java.awt.Graphics;
import java.nio.file.Path;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** A process that ends as soon as its window has painted: an empty FlatLaf one, or ours with a picture in it. */
public final class FirstPaint {
    private FirstPaint() {}

    public static void main(String[] args) {
        if (args[0].equals("empty")) {
            SwingUtilities.invokeLater(FirstPaint::showEmpty);
            return;
        }
        new Application(Launch.plain(2), LaneMathSelector.fastest(), Path.of(args[0]))
                .open(window -> window.explorer.view.addOverlay(g -> {
                    if (window.explorer.view.display().read(picture -> {})) {
                        SwingUtilities.invokeLater(() -> Runtime.getRuntime().halt(0));
                    }
                }));
    }

    private static void showEmpty() {
        FlatDarkLaf.setup();
        JFrame frame = new JFrame("Empty");
        frame.add(new JPanel() {
            @Override
            protected void paintComponent(Graphics graphics) {
                super.paintComponent(graphics);
                SwingUtilities.invokeLater(() -> Runtime.getRuntime().halt(0));
            }
        });
        frame.setSize(1280, 800);
        frame.setVisible(true);
    }
}
