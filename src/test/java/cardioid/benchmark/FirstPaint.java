package cardioid.benchmark;

import com.formdev.flatlaf.FlatDarkLaf;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Robot;
import java.util.concurrent.Callable;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/** Times a start as a person sees it: from launching the process until its window's middle has some colour. */
public final class FirstPaint {
    private static final Color MARK = new Color(0x20c040);

    private FirstPaint() {}

    /** Shows an empty FlatLaf window. */
    public static void main(String[] args) {
        SwingUtilities.invokeLater(() -> {
            FlatDarkLaf.setup();
            JFrame frame = new JFrame("Empty");
            frame.getContentPane().setBackground(MARK);
            frame.setSize(1280, 800);
            frame.setLocationRelativeTo(null);
            frame.setVisible(true);
        });
    }

    /** The best of several starts. The point that is watched lies outside the set in the home view. */
    static double seconds(Callable<ProcessBuilder> command) throws Exception {
        Robot robot = new Robot();
        Point middle = GraphicsEnvironment.getLocalGraphicsEnvironment().getCenterPoint();
        double best = Double.MAX_VALUE;
        for (int start = 0; start < 7; start++) {
            ProcessBuilder builder = command.call();
            long launched = System.nanoTime();
            Process process = builder.start();
            while (process.isAlive() && isGrey(robot.getPixelColor(middle.x - 400, middle.y - 200))) {
                Thread.sleep(15);
            }
            best = Math.min(best, (System.nanoTime() - launched) / 1e9);
            if (!process.isAlive()) {
                throw new IllegalStateException("the window closed by itself");
            }
            process.destroyForcibly().waitFor();
            Thread.sleep(300);
        }
        return best;
    }

    private static boolean isGrey(Color color) {
        return Math.abs(color.getRed() - color.getBlue()) < 20;
    }
}
