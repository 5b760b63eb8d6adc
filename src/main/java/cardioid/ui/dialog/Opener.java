package cardioid.ui.dialog;

import cardioid.format.Document;
import cardioid.format.TourReader;
import cardioid.format.foreign.MissingFormulaException;
import cardioid.format.foreign.fractint.Library;
import cardioid.format.text.Entry;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.ViewportModel;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import cardioid.model.view.ImageSize;
import cardioid.state.FormulaFolders;
import cardioid.state.Preferences;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.panel.PaletteLibrary;
import java.awt.Component;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.swing.TransferHandler;
import org.jspecify.annotations.Nullable;

/** Opens files and pasted text, however they arrive. If one cannot be opened, the view stays. */
public final class Opener {
    private final Context context;
    private final PictureView view;
    private final PaletteLibrary palettes;
    private final FileDialogs files;
    private final List<String> recent;
    private BiConsumer<Tour, Gesture> onTour = (tour, opening) -> {};

    /**
     * What an entry turned out to hold. The scene of a tour is its first stop.
     *
     * @param isImport whether it is another program's palette, which joins the user's own
     */
    private record Found(
            Scene scene,
            Entry.Part part,
            Optional<String> notice,
            @Nullable Tour tour,
            boolean isImport) {
        /** Runs in the background. */
        static Found in(Entry entry, Scene current, ImageSize size) {
            if (entry.original() instanceof TourReader reader) {
                TourReader.Read read = reader.read();
                return new Found(
                        read.tour().stops().get(0).scene(), Entry.Part.SCENE, read.notice(), read.tour(), false);
            }
            Entry.Opened opened = entry.open(current, size);
            return new Found(
                    opened.scene(), opened.part(), opened.notice(), null, entry.original() instanceof Entry.Colors);
        }
    }

    public Opener(
            Context context, PictureView view, PaletteLibrary palettes, FileDialogs files, List<String> recentFiles) {
        this.context = context;
        this.view = view;
        this.palettes = palettes;
        this.files = files;
        recent = new ArrayList<>(recentFiles);
    }

    /** Newest first. */
    public List<String> recentFiles() {
        return List.copyOf(recent);
    }

    public void chooseFile() {
        files.open(view).ifPresent(this::open);
    }

    /** Says where a tour goes when one is opened. */
    public void sendToursTo(BiConsumer<Tour, Gesture> receiver) {
        onTour = receiver;
    }

    /** Lets the user pick a file's scene for another use than going there. */
    void pickScene(Consumer<Scene> use) {
        files.open(view)
                .ifPresent(file -> context.runTask(
                        "Opening",
                        (cancel, progress) -> Document.read(file, library()),
                        document -> open(document, found -> use.accept(found.scene), context::report)));
    }

    public void chooseFolder() {
        files.folder(view, "Open a Folder of Locations").ifPresent(this::open);
    }

    public void open(Path file) {
        open(file, context::report);
    }

    /** @param onRefused is told why the file, or the entry that is picked from it, cannot be opened */
    public void open(Path file, Consumer<Throwable> onRefused) {
        context.runTask(
                "Opening",
                (cancel, progress) -> Document.readFileOrFolder(file, library(), cancel::throwIfCancelled),
                document -> open(
                        document,
                        found -> {
                            addRecent(file);
                            show(found, "Open " + document.name());
                        },
                        onRefused),
                onRefused);
    }

    private Library library() {
        return new Library(new FormulaFolders(context.state())::list);
    }

    private boolean addFormulaFolder(Component owner) {
        return files.folder(owner, "Add a Folder of Formulas")
                .filter(this::remember)
                .isPresent();
    }

    private boolean remember(Path folder) {
        return context.attempt(() -> new FormulaFolders(context.state()).add(folder));
    }

    private void addRecent(Path file) {
        String path = file.toAbsolutePath().toString();
        recent.remove(path);
        recent.add(0, path);
        recent.subList(Math.min(Preferences.MAX_RECENT_FILES, recent.size()), recent.size())
                .clear();
    }

    public void open(Document document) {
        open(document, "Open " + document.name());
    }

    private void open(Document document, String stepName) {
        open(document, found -> show(found, stepName), context::report);
    }

    private void open(Document document, Consumer<Found> onOpened, Consumer<Throwable> onRefused) {
        if (document.entries().size() == 1) {
            open(document, document.entries().get(0), onOpened, onRefused);
        } else {
            new EntrySheet(context, document, entry -> open(document, entry, onOpened, onRefused))
                    .show(view, this::addFormulaFolder);
        }
    }

    private void open(Document document, Entry entry, Consumer<Found> onOpened, Consumer<Throwable> onRefused) {
        Scene current = context.scene();
        ImageSize size = view.pixelSize();
        context.<Runnable>runTask(
                "Opening",
                (cancel, progress) -> {
                    try {
                        Found found = Found.in(entry, current, size);
                        return () -> {
                            context.banner().dismiss();
                            onOpened.accept(found);
                            found.notice.ifPresent(context.banner()::notice);
                        };
                    } catch (MissingFormulaException missing) {
                        return () -> offerToFind(missing, document, () -> open(document, entry, onOpened, onRefused));
                    }
                },
                Runnable::run,
                onRefused);
    }

    private void show(Found found, String stepName) {
        Gesture opening = new Gesture(stepName);
        ViewportModel model = context.model();
        if (found.isImport) {
            palettes.keep(found.scene.colors().palette(), null, opening);
        } else if (found.part == Entry.Part.PALETTE) {
            palettes.choose(found.scene.colors().palette(), opening);
        } else if (found.part == Entry.Part.FORMULA) {
            model.go(model.selection().atHomeOf(found.scene.fractal()), opening);
        } else {
            model.go(found.scene, opening);
        }
        if (found.tour != null) {
            onTour.accept(found.tour, opening);
        }
    }

    /** The folder of the file that the user points to is searched from then on. */
    private void offerToFind(MissingFormulaException missing, Document document, Runnable tryAgain) {
        context.banner()
                .offer(
                        missing.getMessage() + ".",
                        new Command(
                                "Find It…",
                                () -> files.open(view, "Find the Formula's File")
                                        .map(file -> file.toAbsolutePath().getParent())
                                        .filter(this::remember)
                                        .ifPresent(folder -> {
                                            document.library().refresh();
                                            tryAgain.run();
                                        })));
    }

    public void paste() {
        try {
            if (!accept(Toolkit.getDefaultToolkit().getSystemClipboard().getContents(null))) {
                context.banner().error("the clipboard holds no location, scene or file");
            }
        } catch (IllegalStateException busy) {
            context.banner().error(Copier.CLIPBOARD_BUSY);
        }
    }

    private boolean accept(@Nullable Transferable data) {
        try {
            if (data != null
                    && data.isDataFlavorSupported(DataFlavor.javaFileListFlavor)
                    && data.getTransferData(DataFlavor.javaFileListFlavor) instanceof List<?> list
                    && !list.isEmpty()) {
                open(((File) list.get(0)).toPath());
                return true;
            }
            if (data != null && data.isDataFlavorSupported(DataFlavor.stringFlavor)) {
                String text = (String) data.getTransferData(DataFlavor.stringFlavor);
                context.runTask(
                        "Opening",
                        (cancel, progress) -> Document.paste(text, library()),
                        pasted -> open(pasted, "Paste"));
                return true;
            }
            return false;
        } catch (UnsupportedFlavorException | IOException gone) {
            return false;
        }
    }

    /** Takes files and text that are dropped on a component. */
    public TransferHandler dropHandler() {
        return new TransferHandler() {
            @Override
            public boolean canImport(TransferSupport support) {
                if (support.isDrop() && (support.getSourceDropActions() & COPY) != 0) {
                    // A move would let the file manager delete the file.
                    support.setDropAction(COPY);
                }
                return support.isDataFlavorSupported(DataFlavor.javaFileListFlavor)
                        || support.isDataFlavorSupported(DataFlavor.stringFlavor);
            }

            @Override
            public boolean importData(TransferSupport support) {
                return accept(support.getTransferable());
            }
        };
    }
}
