package cardioid.ui.dialog;

import cardioid.export.PngExport;
import cardioid.export.Still;
import cardioid.export.TextExport;
import cardioid.export.VideoExport;
import cardioid.format.PendingFile;
import cardioid.format.ShortLocation;
import cardioid.model.ImageSize;
import cardioid.model.Scene;
import cardioid.state.LastRun;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Task;
import java.awt.Image;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Saves, copies and exports. Each job works on a snapshot of the scene, in the background. */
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
                if (PendingFile.partsOf(note.target()).isEmpty()) {
                    lastRun.forget(note);
                }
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

    public void offerUnfinishedPosters() {
        new Task<>(
                        (cancel, progress) -> unfinishedPosters(),
                        unfinished -> unfinished.forEach(this::offer),
                        context::report)
                .start();
    }

    private Map<Path, PngExport> unfinishedPosters() {
        Map<Path, PngExport> unfinished = new LinkedHashMap<>();
        for (LastRun.Poster note : lastRun.posters()) {
            for (Path part : PngExport.unfinishedParts(note.target())) {
                PngExport.finishing(part, note.target(), note.dpi()).ifPresent(export -> unfinished.put(part, export));
            }
            if (PendingFile.partsOf(note.target()).isEmpty()) {
                lastRun.forget(note);
            }
        }
        return unfinished;
    }

    private void offer(Path part, PngExport export) {
        int answer = Dialogs.ask(
                view,
                "Unfinished Poster",
                "The export of " + export.target().getFileName() + " was not finished. Resume it?",
                "Discard",
                "Later",
                "Resume");
        if (answer == 2) {
            export(export);
        } else if (answer == 0) {
            context.attempt(() -> PngExport.discard(part));
        }
    }

    public void copyLocation() {
        copy(new StringSelection(ShortLocation.write(context.scene())), "Copied the location.");
    }

    public void copyImage() {
        Scene scene = context.scene();
        ImageSize size = view.pixelSize();
        context.runTask(
                "Copying",
                (cancel, progress) -> Still.render(scene, size, context.exportWorkers(), cancel, progress),
                still -> copy(new ImageSelection(still.image()), "Copied the picture."));
    }

    private void copy(Transferable data, String confirmation) {
        try {
            Toolkit.getDefaultToolkit().getSystemClipboard().setContents(data, null);
            context.banner().notice(confirmation);
        } catch (IllegalStateException busy) {
            context.banner().error("another program is using the clipboard; try again");
        }
    }

    private record ImageSelection(Image image) implements Transferable {
        @Override
        public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.imageFlavor};
        }

        @Override
        public boolean isDataFlavorSupported(DataFlavor flavor) {
            return DataFlavor.imageFlavor.equals(flavor);
        }

        @Override
        public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException {
            if (!isDataFlavorSupported(flavor)) {
                throw new UnsupportedFlavorException(flavor);
            }
            return image;
        }
    }
}
