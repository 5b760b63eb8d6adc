package cardioid.ui.dialog;

import cardioid.export.Still;
import cardioid.export.TimeLeft;
import cardioid.export.video.Film;
import cardioid.export.video.VideoExport;
import cardioid.format.text.Numbers;
import cardioid.math.Decimals;
import cardioid.math.FloatExp;
import cardioid.model.InvalidInputException;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Chooser;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.Texts;
import cardioid.ui.kit.ValueField;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** Sets up a video: of a tour, or of a dive from the home view to this one. */
final class VideoDialog {

    private final PictureView view;
    private final FileDialogs files;
    private final Consumer<VideoExport> starter;
    private final @Nullable Tour tour;
    /** What the preview shows: where the video ends, or a tour's deepest stop. */
    private final Scene snapshot;

    private final Form form = new Form(96);
    private final SizeForm size;
    private final ValueField length;
    private final Chooser<Integer> fps;
    private final Chooser<Boolean> asMp4;
    private final FfmpegRow ffmpeg;
    private final ExportPreview preview;
    private final int threads;
    private double seconds;

    VideoDialog(
            Context context, PictureView view, FileDialogs files, Consumer<VideoExport> starter, @Nullable Tour tour) {
        this.tour = tour;
        this.view = view;
        this.files = files;
        this.starter = starter;
        threads = context.workers().threads();
        // Key frames are oversized, which is antialiasing enough.
        snapshot = tour == null
                ? context.scene().withSamples(1)
                : tour.stops().stream()
                        .map(Tour.Stop::scene)
                        .max(Comparator.comparing(Scene::magnification))
                        .orElseThrow();
        seconds = tour != null
                ? tour.seconds()
                : Math.max(3, Math.min(3600, Math.rint(doublings() / Tour.DOUBLINGS_PER_SECOND)));
        preview = new ExportPreview(context);
        size = new SizeForm(
                form,
                List.of(
                        SizeForm.Preset.pixels("720p", 1280, 720),
                        SizeForm.Preset.pixels("1080p", 1920, 1080),
                        SizeForm.Preset.pixels("4K", 3840, 2160)),
                this::update);
        fps = form.row(
                "Frame rate", new Chooser<>(List.of(24, 25, 30, 50, 60), rate -> rate + " a second", rate -> update()));
        fps.setChoice(30);
        length = form.row("Seconds", new ValueField(this::setSeconds));
        asMp4 = form.row(
                "Save as",
                new Chooser<>(List.of(true, false), mp4 -> mp4 ? "MP4 video" : "Folder of PNG frames", mp4 -> {}));
        ffmpeg = new FfmpegRow(context, files, form, this::offerMp4);
    }

    /** A choice of frames that the user made while ffmpeg was being looked for stays. */
    private void offerMp4(boolean possible) {
        if (possible != asMp4.isEnabled()) {
            asMp4.setChoice(possible);
            asMp4.setEnabled(possible);
        }
    }

    private String title() {
        return tour == null ? "Export Zoom Video" : "Export Tour";
    }

    void show() {
        JPanel content = new JPanel(new MigLayout("insets 0, gap 18", "[grow, fill][]", "[top]"));
        content.add(form);
        content.add(preview);
        update();
        ffmpeg.search();
        Dialogs.show(Dialogs.create(view, title(), content, "Cancel", new Command("Export…", this::export)));
    }

    private void setSeconds(String text) {
        double typed = Numbers.real(text);
        VideoExport.frameCount(typed, fps.choice());
        seconds = typed;
        update();
    }

    private Scene scene() {
        return snapshot.reframed(view.pixelSize(), size.size(), false);
    }

    private Film film() {
        return tour == null
                ? new Film.DiveTo(scene())
                : new Film.Along(tour.withScenes(scene -> scene.reframed(view.pixelSize(), size.size(), false)));
    }

    private void update() {
        length.show(Decimals.text(seconds));
        preview.show(scene(), size.size(), this::describe);
    }

    private double doublings() {
        return FloatExp.of(snapshot.magnification()).log2();
    }

    /**
     * A tour renders every frame of its travel, and each stop once. Only its deepest stop is timed. A dive renders its
     * keys at four samples a pixel, and for the rest pays about twice the cost of encoding.
     */
    private String describe(Still preview) {
        if (tour == null && doublings() < 1) {
            return "Zoom in first: the video dives from the home view to here.";
        }
        long frames = Math.round(seconds * fps.choice());
        String start = Texts.grouped(frames) + " frames, about ";
        if (tour != null) {
            double moving = tour.travelSeconds() == 0 ? 0 : frames * tour.travelSeconds() / tour.seconds();
            double each = preview.estimateSeconds(size.size(), snapshot.samples(), threads);
            return start + TimeLeft.duration((moving + tour.stops().size()) * each) + " if all are as slow as this";
        }
        return start
                + TimeLeft.duration(doublings() * preview.estimateSeconds(size.size(), 4, threads)
                        + frames * 2 * preview.estimateSeconds(size.size(), 0, threads));
    }

    private void export() {
        if (!size.commit() || !ValueField.commitAll(length)) {
            return;
        }
        try {
            Optional<Path> target = asMp4.choice()
                    ? files.save(form, title(), "MP4 video", "mp4")
                    : files.folder(form, "Folder for the Frames");
            Optional<VideoExport> video =
                    target.map(path -> VideoExport.of(film(), size.size(), seconds, fps.choice(), path)
                            .withFfmpeg(ffmpeg.program()));
            if (video.isPresent() && agreesToReplace(video.get().framesInTheWay())) {
                starter.accept(video.get());
                Dialogs.close(form);
            }
        } catch (InvalidInputException invalid) {
            Dialogs.ask(form, title(), Texts.capitalised(invalid.getMessage() + "."), "OK");
        }
    }

    private boolean agreesToReplace(int frames) {
        String question = "This replaces " + Texts.grouped(frames) + " frames of another video.";
        return frames == 0 || Dialogs.ask(form, title(), question, "Replace", "Cancel") == 0;
    }
}
