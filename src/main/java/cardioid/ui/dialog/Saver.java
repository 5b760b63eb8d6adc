package cardioid.ui.dialog;

import cardioid.export.PngExport;
import cardioid.export.TextExport;
import cardioid.export.VideoExport;
import cardioid.format.PendingFile;
import cardioid.format.SceneWriter;
import cardioid.model.ImageSize;
import cardioid.model.Scene;
import cardioid.model.Tour;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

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
        files.save(view, "Save as PNG", "PNG picture", "png")
                .ifPresent(target -> export(new PngExport(scene, size, 0, target)));
    }

    public void saveText(TextExport kind) {
        context.attempt(() -> {
            String text = kind.text(context.scene(), view.pixelSize());
            files.save(view, "Save " + kind.title(), kind.title(), kind.extension())
                    .ifPresent(target -> write(target, text));
        });
    }

    public void exportPoster() {
        new PosterDialog(context, view, files, this::export).show();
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
            PendingFile.write(target, text);
            return target;
        });
    }

    public void export(PngExport export) {
        PosterJob job = new PosterJob(context, view, export, () -> export(export));
        start(export.target(), job::run).setCancelQuestion(job::confirmCancel);
    }

    private void export(VideoExport video) {
        start(video.target(), (cancel, progress) -> {
            video.run(context.exportWorkers(), cancel, progress);
            return video.target();
        });
    }

    private Task<Path> start(Path target, Task.Work<Path> work) {
        exports.removeIf(task -> !task.isRunning());
        Task<Path> task = context.runTask(
                String.valueOf(target.getFileName()),
                work,
                saved -> context.banner().notice("Saved " + saved));
        exports.add(task);
        return task;
    }
}
