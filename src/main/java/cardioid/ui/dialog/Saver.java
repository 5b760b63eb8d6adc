package cardioid.ui.dialog;

import cardioid.color.encode.Depth;
import cardioid.export.TextExport;
import cardioid.export.poster.JpegExport;
import cardioid.export.poster.PngExport;
import cardioid.export.video.VideoExport;
import cardioid.format.SceneWriter;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import cardioid.model.view.ImageSize;
import cardioid.state.LastRun;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Task;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;

/** Saves and exports. Each job works on a snapshot of the scene, in the background. */
public final class Saver {
    private final Context context;
    private final PictureView view;
    private final FileDialogs files;
    private final List<Task<?>> exports = new ArrayList<>();

    public Saver(Context context, PictureView view, FileDialogs files) {
        this.context = context;
        this.view = view;
        this.files = files;
    }

    public boolean isExporting() {
        exports.removeIf(task -> !task.isRunning());
        return !exports.isEmpty();
    }

    public void savePng() {
        Scene scene = context.scene();
        ImageSize size = view.pixelSize();
        files.savePicture(view, "Save Picture")
                .ifPresent(target -> context.attempt(() -> exportPicture(scene, size, Depth.EIGHT, 0, target)));
    }

    /** As a JPEG or a PNG, whichever the name says. It refuses a size or a depth that the format cannot hold. */
    void exportPicture(Scene scene, ImageSize size, Depth depth, int dpi, Path target) {
        if (JpegExport.isJpeg(target)) {
            JpegExport.requireDepth(depth);
            JpegExport jpeg = new JpegExport(scene, size, dpi, target);
            startNoted(
                    target,
                    (cancel, progress, notices) -> jpeg.run(context.exportWorkers(), cancel, progress, notices));
        } else {
            export(new PngExport(scene, size, depth, dpi, target, List.of()));
        }
    }

    public void saveText(TextExport kind) {
        context.attempt(() -> {
            Scene scene = context.scene();
            String text = kind.text(scene, view.pixelSize());
            Optional<String> omission = kind.omission(scene);
            if (omission.isEmpty()
                    || Dialogs.ask(view, "Save " + kind.title(), omission.get(), "Cancel", "Save") == 1) {
                files.save(view, "Save " + kind.title(), kind.title(), kind.extension())
                        .ifPresent(target -> write(target, text));
            }
        });
    }

    public void exportPoster() {
        new PosterDialog(context, view, files, this).show();
    }

    public void exportVideo() {
        new VideoDialog(context, view, files, this::export, null).show();
    }

    void exportVideo(Tour tour) {
        new VideoDialog(context, view, files, this::export, tour).show();
    }

    void save(Tour tour) {
        context.attempt(() -> {
            String text = SceneWriter.write(tour);
            files.save(view, "Save Tour", "Cardioid tour", "toml").ifPresent(target -> write(target, text));
        });
    }

    private void write(Path target, String text) {
        start(target, (cancel, progress) -> {
            TextExport.save(target, text, context.state().notices());
            return target;
        });
    }

    public void export(PngExport export) {
        PosterJob job = new PosterJob(context, view, export, () -> export(export));
        start(export.target(), job::run).setCancelQuestion(job::confirmCancel);
    }

    private void export(VideoExport video) {
        startNoted(
                video.target(),
                (cancel, progress, notices) -> video.run(context.exportWorkers(), cancel, progress, notices));
    }

    private interface Export {
        void run(CancelToken cancel, Progress progress, Consumer<String> notices) throws IOException;
    }

    /** The export is noted while it runs, so that after a kill the next start can say what it left. */
    private void startNoted(Path target, Export export) {
        List<String> remarks = new CopyOnWriteArrayList<>();
        Consumer<String> notices = remark -> {
            remarks.add(remark);
            SwingUtilities.invokeLater(() -> context.banner().hint(remark));
        };
        LastRun lastRun = new LastRun(context.state());
        LastRun.Poster note = new LastRun.Poster(target, 0);
        start(target, remarks, (cancel, progress) -> {
            lastRun.remember(note);
            try {
                export.run(cancel, progress, notices);
                return target;
            } finally {
                lastRun.forget(note);
            }
        });
    }

    private Task<Path> start(Path target, Task.Work<Path> work) {
        return start(target, List.of(), work);
    }

    /** @param remarks those that the work makes. They are repeated at its end, whose message takes their place. */
    private Task<Path> start(Path target, List<String> remarks, Task.Work<Path> work) {
        exports.removeIf(task -> !task.isRunning());
        Task<Path> task = context.runTask(String.valueOf(target.getFileName()), work, saved -> {
            if (remarks.isEmpty()) {
                context.banner().notice("Saved " + saved);
            } else {
                context.banner().hint("Saved " + saved + ". " + String.join(" ", remarks));
            }
        });
        exports.add(task);
        return task;
    }
}
