package cardioid.ui.dialog;

import cardioid.export.Still;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.LatestTask;
import com.formdev.flatlaf.util.UIScale;
import java.util.function.Function;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;

/** A small render of what an export will show. The time that it takes is the basis of the estimate. */
final class ExportPreview extends JPanel {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 280;

    private final Context context;
    private final LatestTask renderer;
    private final JLabel picture = Controls.named(new JLabel("", SwingConstants.CENTER), "Preview");
    private final JLabel summary = Controls.named(new JLabel(" ", SwingConstants.CENTER), "Estimate");

    ExportPreview(Context context) {
        super(new MigLayout("insets 0, wrap", "[" + WIDTH + "!, fill]", "[" + HEIGHT + "!, fill][]"));
        this.context = context;
        renderer = new LatestTask(context);
        add(picture);
        add(summary);
    }

    /** The describer gets the finished preview, from which it can work out a time. */
    void show(Scene scene, ImageSize size, Function<Still, String> describer) {
        double fit =
                Math.min((double) UIScale.scale(WIDTH) / size.width(), (double) UIScale.scale(HEIGHT) / size.height());
        int width = (int) Math.max(1, Math.round(size.width() * fit));
        int height = (int) Math.max(1, Math.round(size.height() * fit));
        summary.setText("Working out the time…");
        renderer.start(
                (cancel, progress) -> Still.render(
                        scene.withSamples(1),
                        new ImageSize(2 * width, 2 * height),
                        context.exportWorkers(),
                        cancel,
                        progress),
                still -> {
                    picture.setIcon(new PictureIcon(still.image(), width, height));
                    summary.setText(describer.apply(still));
                });
    }

    @Override
    public void removeNotify() {
        super.removeNotify();
        renderer.cancel();
    }
}
