package cardioid.ui.dialog;

import cardioid.color.shade.Shader;
import cardioid.model.edit.Gesture;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.still.Reduction;
import cardioid.state.Bookmarks;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Texts;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** Adds, lists, renames and deletes bookmarks. */
public final class BookmarksDialog {
    private final Context context;
    private final PictureView view;
    private final Bookmarks store;

    /** Deleted since the program started, the latest first. */
    private final Deque<Bookmarks.Bookmark> deleted = new ArrayDeque<>();

    public BookmarksDialog(Context context, PictureView view) {
        this.context = context;
        this.view = view;
        store = new Bookmarks(context.state());
    }

    public void add() {
        askForNew(view)
                .ifPresent(bookmark -> context.runTask(
                        "Bookmarking",
                        (cancel, progress) -> {
                            store.save(bookmark);
                            return bookmark.name();
                        },
                        saved -> context.banner().notice("Bookmarked “" + saved + "”.")));
    }

    private Optional<Bookmarks.Bookmark> askForNew(Component owner) {
        String suggestion = context.scene().fractal().kind().title() + " " + Texts.magnification(context.scene());
        return Dialogs.askName(owner, "Add Bookmark", suggestion)
                .map(name -> Bookmarks.Bookmark.of(name, context.scene(), thumbnail()));
    }

    /** Cut from the screen, so even the slowest view is safe at once. */
    private BufferedImage thumbnail() {
        ImageSize size = PlaceList.THUMBNAIL;
        int type = new Shader(context.scene()).hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
        BufferedImage thumbnail = new BufferedImage(size.width(), size.height(), type);
        view.display().read(picture -> {
            BufferedImage image = picture.image();
            double scale =
                    Math.max((double) size.width() / image.getWidth(), (double) size.height() / image.getHeight());
            int width = (int) Math.ceil(image.getWidth() * scale);
            int height = (int) Math.ceil(image.getHeight() * scale);
            Graphics2D g = Controls.smooth(thumbnail.getGraphics());
            g.drawImage(
                    Reduction.toWidth(image, width),
                    (size.width() - width) / 2,
                    (size.height() - height) / 2,
                    width,
                    height,
                    null);
            g.dispose();
        });
        return thumbnail;
    }

    public void show() {
        pick("Go There", scene -> context.model().go(scene, new Gesture("Go to Bookmark")));
    }

    void pick(String verb, Consumer<Scene> use) {
        context.runTask(
                "Reading bookmarks",
                (cancel, progress) -> store.list(),
                bookmarks -> new Listing(bookmarks, verb, use).show());
    }

    private final class Listing {
        private final DefaultListModel<Bookmarks.Bookmark> items = new DefaultListModel<>();
        private final PlaceList<Bookmarks.Bookmark> list =
                new PlaceList<>("Bookmarks", Bookmarks.Bookmark::name, bookmark -> Optional.of(bookmark.thumbnail()));
        private final JLabel empty = Controls.hint("No bookmarks yet.");
        private final Command go;
        private final Command rename = new Command("Rename…", this::rename);
        private final Command delete = new Command("Delete", this::delete);
        private final Command undo = new Command("Undo Delete", this::undo);

        Listing(List<Bookmarks.Bookmark> bookmarks, String verb, Consumer<Scene> use) {
            go = new Command(verb, () -> {
                Dialogs.close(list);
                use.accept(list.getSelectedValue().scene());
            });
            items.addAll(bookmarks);
            list.setModel(items);
            list.addListSelectionListener(event -> refresh());
            list.setSelectedIndex(0);
            refresh();
        }

        void show() {
            Dialogs.onDoubleClick(list, go);
            delete.bind(list, JComponent.WHEN_FOCUSED, "DELETE");
            undo.bind(list, JComponent.WHEN_IN_FOCUSED_WINDOW, "menu Z");
            rename.bind(list, JComponent.WHEN_FOCUSED, "F2");
            JPanel content = new JPanel(new MigLayout("insets 0, fill, wrap, hidemode 3"));
            content.add(empty);
            content.add(list.inScrollPane(2.6), "grow, push");
            Dialogs.show(Dialogs.create(
                    view,
                    "Bookmarks",
                    content,
                    "Close",
                    go,
                    new Command("Add This View…", this::addCurrent),
                    rename,
                    delete,
                    undo));
        }

        private void refresh() {
            Stream.of(go, rename, delete).forEach(command -> command.setEnabled(!list.isSelectionEmpty()));
            undo.setEnabled(!deleted.isEmpty());
            empty.setVisible(items.isEmpty());
        }

        private void addCurrent() {
            askForNew(list)
                    .ifPresent(bookmark -> context.attempt(() -> {
                        store.save(bookmark);
                        items.addElement(bookmark);
                        list.setSelectedValue(bookmark, true);
                    }));
        }

        private void rename() {
            int index = list.getSelectedIndex();
            Dialogs.askName(list, "Rename Bookmark", items.get(index).name())
                    .map(items.get(index)::named)
                    .ifPresent(renamed -> context.attempt(() -> {
                        store.save(renamed);
                        items.set(index, renamed);
                    }));
        }

        private void delete() {
            int index = list.getSelectedIndex();
            context.attempt(() -> {
                store.delete(items.get(index));
                deleted.push(items.remove(index));
                list.setSelectedIndex(Math.min(index, items.size() - 1));
            });
            refresh();
        }

        private void undo() {
            context.attempt(() -> {
                store.save(deleted.element());
                Bookmarks.Bookmark restored = deleted.pop();
                int index = (int) Collections.list(items.elements()).stream()
                        .filter(other -> other.id().compareTo(restored.id()) < 0)
                        .count();
                items.add(index, restored);
                list.setSelectedIndex(index);
            });
            refresh();
        }
    }
}
