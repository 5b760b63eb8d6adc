package cardioid.ui.dialog;

import cardioid.format.text.Numbers;
import cardioid.math.Decimals;
import cardioid.model.edit.Gesture;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import cardioid.state.KeptTours;
import cardioid.ui.canvas.Explorer;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Icons;
import cardioid.ui.kit.LatestTask;
import cardioid.ui.kit.Texts;
import cardioid.ui.kit.ValueField;
import java.awt.image.BufferedImage;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** A tour's stops as thumbnails under the picture, with the selected one's times and caption. */
public final class TourStrip extends JPanel {
    /** So many fit on any screen. The older ones stay in their folder. */
    private static final int MAX_EARLIER_TOURS_LISTED = 20;

    private final Context context;
    private final Explorer explorer;
    private final Saver saver;
    private final Opener opener;
    private final TourDraft draft;
    private final Thumbnails<Scene> thumbnails;
    private final LatestTask thumbnailer;
    /** Its items are the stops' indices. */
    private final PlaceList<Integer> list = new PlaceList<>("Stops", this::titleOf, this::thumbnailOf);

    private final JLabel empty = Controls.hint("Add each view that the tour should visit.");
    private final ValueField travel = field("Travel", (stop, text) -> stop.withTravel(Numbers.real(text)));
    private final ValueField hold = field("Stay", (stop, text) -> stop.withHold(Numbers.real(text)));
    private final ValueField caption = field("Caption", Tour.Stop::withCaption);
    private final Command play = Command.toggle("Play", false, this::setPlaying);
    private final Command export = new Command("Export…", this::export);
    private final Command save = new Command("Save Tour…", this::save);
    private final Command clear = new Command("Clear Tour", this::clear);
    private final Command earlier = new Command("Move Earlier", () -> move(-1));
    private final Command later = new Command("Move Later", () -> move(1));
    private final Command remove = new Command("Remove Stop", this::remove);
    /** The stop that the fields show. A field that loses the focus to another stop still speaks of this one. */
    private int edited = -1;

    /** @param reveal shows the strip, so that no undo goes unseen */
    public TourStrip(Context context, Explorer explorer, Saver saver, Opener opener, Runnable reveal) {
        super(new MigLayout("insets 6 8 6 8, gap 6 4, fillx", "[grow, fill]"));
        this.context = context;
        this.explorer = explorer;
        this.saver = saver;
        this.opener = opener;
        draft = new TourDraft(context, this::refresh, reveal);
        thumbnails = new Thumbnails<>(context, scene -> scene);
        thumbnailer = new LatestTask(context);
        add(buttons(), "wmin 0, wrap");
        add(list.inStrip(), "wmin 0, wrap");
        add(fields(), "wmin 0");
        list.addListSelectionListener(event -> {
            if (!event.getValueIsAdjusting()) {
                SwingUtilities.invokeLater(this::commitAndShowSelected);
            }
        });
        Command visit = new Command("Go There", this::visit);
        Dialogs.onDoubleClick(list, visit);
        visit.bind(list, WHEN_FOCUSED, "ENTER");
        remove.bind(list, WHEN_FOCUSED, "DELETE");
        refresh(draft.stops().size() - 1);
    }

    private JComponent buttons() {
        JPopupMenu others = new JPopupMenu();
        others.add(new Command("Add Bookmark…", this::addBookmark));
        others.add(new Command("Add File…", this::addFile));
        others.addSeparator();
        others.add(save);
        others.add(clear);
        JMenu shelf = new JMenu(TourDraft.SHELF);
        others.add(shelf);
        JButton more = new JButton("More");
        more.addActionListener(event -> {
            fill(shelf);
            others.show(more, 0, -others.getPreferredSize().height);
        });
        JPanel row = new JPanel(new MigLayout("insets 0, gap 6"));
        row.add(Controls.button(new Command("Add This View", () -> insert(context.scene()))));
        row.add(more);
        // In this row, so that the buttons stay under the pointer when the hint goes.
        row.add(empty, "wmin 0");
        JToggleButton playButton = new JToggleButton(play);
        playButton.setRequestFocusEnabled(false);
        row.add(playButton, "gapleft push");
        row.add(Controls.button(export));
        return row;
    }

    private void fill(JMenu shelf) {
        shelf.removeAll();
        DateTimeFormatter time =
                DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH).withZone(ZoneId.systemDefault());
        for (KeptTours.Shelved tour :
                draft.shelf().stream().limit(MAX_EARLIER_TOURS_LISTED).toList()) {
            String count = tour.stopCount() + (tour.stopCount() == 1 ? " stop, " : " stops, ");
            shelf.add(new Command(count + time.format(tour.since()), () -> {
                commit();
                draft.swapWith(tour);
            }));
        }
        shelf.setEnabled(shelf.getItemCount() > 0);
    }

    private JComponent fields() {
        JPanel row = new JPanel(new MigLayout("insets 0, gap 6"));
        travel.setToolTipText("Seconds to get here from the stop before");
        hold.setToolTipText("Seconds to stay here");
        for (ValueField field : List.of(travel, hold, caption)) {
            row.add(new JLabel(field.getAccessibleContext().getAccessibleName()));
            row.add(field, field.equals(caption) ? "pushx, growx, w 0:0:" : "w 52!, gapright 6");
        }
        row.add(Controls.iconButton(earlier, Icons.BACK));
        row.add(Controls.iconButton(later, Icons.FORWARD));
        row.add(Controls.iconButton(remove, Icons.CLOSE));
        return row;
    }

    private ValueField field(String name, BiFunction<Tour.Stop, String, Tour.Stop> change) {
        return Controls.named(new ValueField(text -> edit("Change " + name, stop -> change.apply(stop, text))), name);
    }

    private void edit(String name, UnaryOperator<Tour.Stop> change) {
        int selected = list.getSelectedIndex();
        if (edited >= 0) {
            draft.edit(name, edited, change);
            list.setSelectedIndex(selected);
        }
    }

    private String titleOf(int index) {
        return (index + 1) + ". " + Texts.magnification(draft.stops().get(index).scene());
    }

    private Optional<BufferedImage> thumbnailOf(int index) {
        return thumbnails.of(draft.stops().get(index).scene());
    }

    private void refresh(int selected) {
        List<Tour.Stop> stops = draft.stops();
        list.setListData(IntStream.range(0, stops.size()).boxed().toArray(Integer[]::new));
        list.setSelectedIndex(selected);
        list.ensureIndexIsVisible(selected);
        empty.setVisible(stops.isEmpty());
        Stream.of(play, export, save, clear).forEach(command -> command.setEnabled(!stops.isEmpty()));
        thumbnails.renderMissing(stops.stream().map(Tour.Stop::scene).toList(), thumbnailer, list);
        showSelected();
    }

    private boolean commit() {
        return ValueField.commitAll(travel, hold, caption);
    }

    private void commitAndShowSelected() {
        if (edited != list.getSelectedIndex()) {
            commit();
            showSelected();
        }
    }

    private void showSelected() {
        edited = list.getSelectedIndex();
        Optional<Tour.Stop> stop =
                edited < 0 ? Optional.empty() : Optional.of(draft.stops().get(edited));
        travel.show(stop.filter(any -> edited > 0)
                .map(it -> Decimals.text(it.travel()))
                .orElse(""));
        hold.show(stop.map(it -> Decimals.text(it.hold())).orElse(""));
        caption.show(stop.map(Tour.Stop::caption).orElse(""));
        travel.setEnabled(edited > 0);
        hold.setEnabled(edited >= 0);
        caption.setEnabled(edited >= 0);
        earlier.setEnabled(edited > 0);
        later.setEnabled(edited >= 0 && edited < draft.stops().size() - 1);
        remove.setEnabled(edited >= 0);
    }

    /** After the selected stop. */
    private void insert(Scene scene) {
        commit();
        draft.insert(edited < 0 ? draft.stops().size() : edited + 1, scene);
    }

    private void move(int step) {
        commit();
        draft.move(edited, step);
    }

    private void remove() {
        commit();
        if (edited >= 0) {
            draft.remove(edited);
        }
    }

    public void replace(List<Tour.Stop> stops, Gesture opening) {
        commit();
        draft.open(stops, opening);
    }

    private void clear() {
        commit();
        draft.clear();
    }

    private void visit() {
        if (!list.isSelectionEmpty()) {
            context.model().go(draft.stops().get(list.getSelectedIndex()).scene(), new Gesture("Go to Tour Stop"));
        }
    }

    private void addBookmark() {
        new BookmarksDialog(context, explorer.view).pick("Add to Tour", this::insert);
    }

    private void addFile() {
        opener.pickScene(this::insert);
    }

    private void setPlaying(boolean on) {
        explorer.navigator.stop();
        play.putValue(Action.SELECTED_KEY, false);
        if (on && commit()) {
            draft.withdrawShelfOffers();
            explorer.tours.play(new Tour(draft.stops()), play);
        }
    }

    private void export() {
        if (commit()) {
            saver.exportVideo(new Tour(draft.stops()));
        }
    }

    private void save() {
        if (commit()) {
            saver.save(new Tour(draft.stops()));
        }
    }

    @Override
    public void removeNotify() {
        // A window that closes takes the focus from no field, so a caption may be waiting.
        commit();
        super.removeNotify();
        thumbnailer.cancel();
        draft.close();
    }
}
