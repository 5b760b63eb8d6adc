package cardioid.ui.kit;

import cardioid.export.TimeLeft;
import java.awt.FlowLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;

/**
 * The progress of background tasks, each with a button that cancels it. A task that is over in a moment never shows.
 */
public final class TaskBar extends JPanel {
    private static final int GRACE_MILLIS = 200;

    private static final int ASK_AFTER_SECONDS = 20;

    /** With what cancels each. */
    private final Map<Task<?>, Runnable> running = new LinkedHashMap<>();

    public TaskBar() {
        super(new FlowLayout(FlowLayout.TRAILING, 0, 0));
    }

    void show(String title, Task<?> task) {
        long startNanos = System.nanoTime();
        JLabel label = new JLabel(Texts.plain(title));
        JProgressBar bar = Controls.progressBar(title);
        JPanel row = new JPanel(new MigLayout("insets 0 12 0 0, gap 6"));
        row.add(label, "wmin 0");
        row.add(bar, "w 80!");
        row.add(Controls.iconButton(new Command("Cancel", () -> cancel(title, task, startNanos)), Icons.CLOSE));
        TimeLeft timeLeft = new TimeLeft();
        Timer appear = Controls.once(GRACE_MILLIS, () -> {
            add(row);
            revalidate();
        });
        running.put(task, () -> cancel(title, task, startNanos));
        task.watch(
                (activity, share) -> {
                    label.setText(Texts.plain(title + ": " + timeLeft.describe(activity, share)));
                    bar.setValue((int) (share * bar.getMaximum()));
                },
                () -> {
                    running.remove(task);
                    appear.stop();
                    remove(row);
                    revalidate();
                    repaint();
                });
        appear.start();
    }

    private void cancel(String title, Task<?> task, long startNanos) {
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        String question = "This throws away " + TimeLeft.duration(seconds) + " of work. Cancel it?";
        task.cancelIfConfirmed(() -> seconds < ASK_AFTER_SECONDS
                || JOptionPane.showConfirmDialog(getRootPane(), question, title, JOptionPane.YES_NO_OPTION)
                        == JOptionPane.YES_OPTION);
    }

    /** Cancels every task, as their buttons would. */
    public void cancelAll() {
        List.copyOf(running.values()).forEach(Runnable::run);
    }

    public boolean isIdle() {
        return running.isEmpty();
    }
}
