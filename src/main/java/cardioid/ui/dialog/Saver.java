package cardioid.ui.dialog;

import cardioid.export.PngExport;
import cardioid.export.TextExport;
import cardioid.export.VideoExport;
import cardioid.format.PendingFile;
import cardioid.model.ImageSize;
import cardioid.model.Scene;
import cardioid.state.LastRun;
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
    private final LastRun lastRun;
    private final List<Task<?>> exports = new ArrayList<>();

    public Saver(Context context, PictureView view, FileDialogs files) {
        this.context = context;
        this.view = view;
        this.files = files;
        lastRun = new LastRun(context.state());
    }

    public boolean isExporting() {
        exports.removeIf(task -> !task.isRunning());
        return !exports.isEmpty();
    }

    public void savePng() {
        Scene scene = context.scene();
        ImageSize size = view.pixelSize();
        files.save(view, "Save as PNG", "PNG picture", "png")
                .ifPresent(target -> export(new PngExport(scene, size, 0, target, null)));
    }

    public void saveText(TextExport kind) {
        context.attempt(() -> {
            String text = kind.text(context.scene(), view.pixelSize());
            files.save(view, "Save " + kind.title(), kind.title(), kind.extension())
                    .ifPresent(target -> start(target, (cancel, progress) -> {
                        PendingFile.write(target, text);
                        return target;
                    }));
        });
    }

    public void exportPoster() {
        new PosterDialog(context, view, files, this::export).show();
    }

    public void exportVideo() {
        new VideoDialog(context, view, files, this::export).show();
    }

    /** It is noted first, so that the next start can offer to resume it after a kill. */
    public void export(PngExport export) {
        LastRun.Poster note = new LastRun.Poster(export.target(), export.dpi());
        start(export.target(), (cancel, progress) -> {
            lastRun.remember(note);
            try {
                export.run(context.exportWorkers(), cancel, progress);
            } finally {
                lastRun.forgetUnlessUnfinished(note);
            }
            return export.target();
        });
    }

    private void export(VideoExport video) {
        start(video.target(), (cancel, progress) -> {
            video.run(context.exportWorkers(), cancel, progress);
            return video.target();
        });
    }

    private void start(Path target, Task.Work<Path> work) {
        exports.removeIf(task -> !task.isRunning());
        exports.add(context.runTask(
                String.valueOf(target.getFileName()),
                work,
                saved -> context.banner().notice("Saved " + saved)));
    }
}
