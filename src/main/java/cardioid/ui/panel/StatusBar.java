package cardioid.ui.panel;

import cardioid.export.TimeLeft;
import cardioid.math.Decimals;
import cardioid.render.live.RenderStatus;
import cardioid.ui.canvas.Explorer;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.Icons;
import cardioid.ui.kit.Texts;
import java.util.Locale;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The pointer's coordinates, the minibrot in view, the background tasks, and how the picture is getting on. */
public final class StatusBar extends JPanel {
    /** Work that is over sooner shows no progress, which would only flicker. */
    private static final int GRACE_MILLIS = 250;

    private final JLabel coordinates = Controls.named(new JLabel(), "Pointer");
    private final JLabel state = Controls.named(new JLabel(), "Status");
    private final JProgressBar bar = Controls.progressBar("Rendering");
    private final AbstractButton stop;
    private final Timer grace = Controls.once(GRACE_MILLIS, this::showProgress);
    private @Nullable RenderStatus working;
    private TimeLeft timeLeft = new TimeLeft();

    public StatusBar(Context context, Explorer explorer, Command stopCommand) {
        super(new MigLayout("insets 1 10 1 10, gap 8, hidemode 3", "", "[24!]"));
        stop = Controls.iconButton(stopCommand, Icons.CLOSE);
        add(new MinibrotReadout(context, explorer.minibrots), "wmin 0, gapright 16");
        add(coordinates, "pushx, growx, w 0:0:");
        add(context.tasks(), "wmin 0");
        add(state);
        add(bar, "w 80!");
        add(stop);
        Form.setShown(false, bar, stop);

        Runnable showPointer = () -> coordinates.setText(
                explorer.pointer.position().isEmpty()
                        ? ""
                        : Texts.abridged(explorer.pointer.point(), (int) (4
                                - Decimals.exponent(context.scene().viewport().width()))));
        explorer.pointer.onMove(showPointer);
        explorer.navigator.observeCalmly(view -> showPointer.run());
        explorer.view.observe(new PictureView.Observer() {
            @Override
            public void statusChanged(RenderStatus status) {
                show(status);
            }
        });
    }

    private void show(RenderStatus status) {
        boolean flying = status.phase() == RenderStatus.Phase.FLYING;
        if (status.phase().isBusy() && !flying) {
            if (working == null) {
                grace.restart();
            }
            working = status;
            if (!grace.isRunning()) {
                showProgress();
            }
            return;
        }
        working = null;
        grace.stop();
        Form.setShown(false, bar, stop);
        String time = status.millis() < 1000
                ? status.millis() + " ms"
                : String.format(Locale.ROOT, "%.1f s", status.millis() / 1000.0);
        state.setText(flying ? "" : status.phase() == RenderStatus.Phase.STOPPED ? "Stopped" : "Rendered in " + time);
    }

    private void showProgress() {
        if (working != null) {
            // Tiles differ too much in cost, and passes start again, so only the work before them is foreseen.
            boolean preparing = working.phase() == RenderStatus.Phase.PREPARING && working.share() > 0;
            timeLeft = preparing ? timeLeft : new TimeLeft();
            state.setText(preparing ? timeLeft.describe(working.activity(), working.share()) : working.activity());
            bar.setValue((int) (working.share() * bar.getMaximum()));
            Form.setShown(true, bar, stop);
        }
    }
}
