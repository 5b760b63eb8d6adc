package cardioid.ui.dialog;

import cardioid.color.encode.Depth;
import cardioid.export.TimeLeft;
import cardioid.format.text.Numbers;
import cardioid.math.Decimals;
import cardioid.model.InvalidInputException;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Chooser;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.Texts;
import cardioid.ui.kit.ValueField;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** Sets up the export of the view at any size. */
final class PosterDialog {
    private final Context context;
    private final PictureView view;
    private final FileDialogs files;
    private final Saver saver;
    private final Scene snapshot;
    private final Form form = new Form(96);
    private final SizeForm size;
    private final ValueField dpi;
    private final JCheckBox upright;
    private final JCheckBox whole;
    private final Chooser<Integer> samples;
    private final Chooser<Depth> depth;
    private final ExportPreview preview;

    PosterDialog(Context context, PictureView view, FileDialogs files, Saver saver) {
        this.context = context;
        this.view = view;
        this.files = files;
        this.saver = saver;
        snapshot = context.scene();
        preview = new ExportPreview(context);
        size = new SizeForm(form, presets(view.pixelSize()), this::update);
        dpi = form.row("Dots per inch", new ValueField(text -> size.setDpi(Numbers.whole(text))));
        samples = form.row(
                "Antialiasing",
                new Chooser<>(
                        Stream.of(1, 4, 9, 16, 64, snapshot.samples())
                                .distinct()
                                .sorted()
                                .toList(),
                        count -> count == 1 ? "None" : count + " samples",
                        count -> update()));
        samples.setChoice(snapshot.samples());
        depth = form.row(
                "Depth", new Chooser<>(List.of(Depth.values()), each -> each.bits + " bits a channel", each -> {}));
        upright = form.wide(Controls.checkBox("Portrait", size::setUpright));
        whole = form.wide(Controls.checkBox("Extend the view instead of cropping it", on -> update()));
    }

    private static List<SizeForm.Preset> presets(ImageSize screen) {
        return List.of(
                SizeForm.Preset.pixels("Screen", screen.width(), screen.height()),
                SizeForm.Preset.pixels("1080p", 1920, 1080),
                SizeForm.Preset.pixels("4K", 3840, 2160),
                SizeForm.Preset.pixels("8K", 7680, 4320),
                new SizeForm.Preset("A4 paper", 297, 210, true),
                new SizeForm.Preset("A3 paper", 420, 297, true),
                new SizeForm.Preset("A2 paper", 594, 420, true),
                new SizeForm.Preset("A1 paper", 841, 594, true),
                new SizeForm.Preset("A0 paper", 1189, 841, true),
                new SizeForm.Preset("US Letter paper", 279.4, 215.9, true),
                new SizeForm.Preset("36 × 24 inch poster", 914.4, 609.6, true));
    }

    void show() {
        JPanel content = new JPanel(new MigLayout("insets 0, gap 18", "[grow, fill][]", "[top]"));
        content.add(form);
        content.add(preview);
        update();
        Dialogs.show(Dialogs.create(view, "Export Poster", content, "Cancel", new Command("Export…", this::export)));
    }

    private Scene scene() {
        return snapshot.reframed(view.pixelSize(), size.size(), whole.isSelected())
                .withSamples(samples.choice());
    }

    private void update() {
        dpi.show(String.valueOf(size.dpi()));
        upright.setEnabled(size.isPaper());
        ImageSize pixels = size.size();
        String megapixels = Decimals.text(new BigDecimal(pixels.pixels() / 1e6, new MathContext(3)));
        preview.show(
                scene(),
                pixels,
                still -> megapixels + " megapixels, about "
                        + TimeLeft.duration(still.estimateSeconds(
                                pixels, samples.choice(), context.workers().threads())));
    }

    private void export() {
        if (size.commit() && ValueField.commitAll(dpi)) {
            files.savePicture(form, "Export Poster").ifPresent(target -> {
                try {
                    saver.exportPicture(scene(), size.size(), depth.choice(), size.dpi(), target);
                    Dialogs.close(form);
                } catch (InvalidInputException invalid) {
                    Dialogs.ask(form, "Export Poster", Texts.capitalised(invalid.getMessage() + "."), "OK");
                }
            });
        }
    }
}
