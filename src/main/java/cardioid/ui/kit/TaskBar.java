package cardioid.ui.kit;

import cardioid.export.TimeLeft;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;

/** The progress of background tasks, each with a button that cancels it. A task that is over in a moment never shows. */
public final class TaskBar extends JPanel {
    private static final int GRACE_MILLIS = 200;

    private final List<Task<?>> running = new ArrayList<>();

    public TaskBar() {
        super(new MigLayout("insets 0, gap 12, hidemode 3"));
    }

    void show(String title, Task<?> task) {
        JLabel label = new JLabel(Texts.plain(title));
        JProgressBar bar = Controls.progressBar(title);
        JPanel row = new JPanel(new MigLayout("insets 0, gap 6"));
        row.add(label, "wmin 0");
        row.add(bar, "w 80!");
        row.add(Controls.iconButton(new Command("Cancel", task::cancel), Icons.CLOSE));
        TimeLeft timeLeft = new TimeLeft();
        Timer appear = Controls.once(GRACE_MILLIS, () -> {
            add(row, "wmin 0");
            revalidate();
        });
        running.add(task);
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

    public boolean isIdle() {
        return running.isEmpty();
    }
}
