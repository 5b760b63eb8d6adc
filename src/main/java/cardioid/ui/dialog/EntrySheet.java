package cardioid.ui.dialog;

import cardioid.format.Document;
import cardioid.format.text.Entry;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Texts;
import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** Offers the entries of a file or a folder as a sheet of thumbnails, which a search narrows. */
final class EntrySheet {
    private final Document document;
    private final EntryPreviews previews;
    private final PlaceList<Integer> list;
    private final JTextField search = Controls.named(new JTextField(), "Search");
    private final JLabel count = Controls.hint("");
    private final JTextArea remark = Controls.paragraph("About the entry");
    private final Command open;

    EntrySheet(Context context, Document document, Consumer<Entry> onPick) {
        this.document = document;
        previews = new EntryPreviews(context, document.entries(), this::refresh);
        list = new PlaceList<>(
                "Entries",
                index -> document.entries().get(index).name(),
                index -> Optional.ofNullable(previews.of(index).image()),
                index -> withoutPlace(previews.of(index).remark()));
        open = new Command("Open", () -> {
            if (list.getSelectedValue() != null) {
                Dialogs.close(list);
                onPick.accept(document.entries().get(list.getSelectedValue()));
            }
        });
        list.addListSelectionListener(event -> refresh());
        Dialogs.onDoubleClick(list, open);
        search.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Search by name");
        search.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        search.getDocument().addUndoableEditListener(edit -> SwingUtilities.invokeLater(this::narrow));
        new Command("To the List", list::requestFocusInWindow).bind(search, JComponent.WHEN_FOCUSED, "DOWN");
        remark.setRows(2);
        narrow();
    }

    /** A tile has no room for the file and the line. */
    private static String withoutPlace(String fault) {
        return fault.isEmpty() ? "" : Texts.capitalised(fault.replaceFirst("^.*?, line \\d+: (?:\\w+: )?", ""));
    }

    /** @param addFolder lets the user name a folder of formulas, and gives whether they did */
    void show(Component owner, Predicate<Component> addFolder) {
        JScrollPane pane =
                list.inScrollPane(Math.min(3.4, Math.ceil(document.entries().size() / 4.0) + 0.05));
        pane.getViewport().addChangeListener(event -> {
            previews.forgetWishes();
            list.repaint();
        });
        JPanel content = new JPanel(new MigLayout("insets 0, wrap", "[grow, fill]", "[][grow, fill][]"));
        content.add(search, "split 2, growx");
        content.add(count, "growx 0");
        content.add(pane, "wmin 0, hmin 0");
        content.add(remark, "w 0:0:");
        Command folder = new Command("Add Formula Folder…", () -> {
            if (addFolder.test(list)) {
                document.library().refresh();
                previews.clear();
                refresh();
            }
        });
        JDialog dialog = Dialogs.create(owner, document.name(), content, "Cancel", open, folder);
        Dialogs.onClosed(dialog, previews::clear);
        Dialogs.show(dialog);
    }

    private void narrow() {
        List<String> words =
                List.of(search.getText().toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
        Integer[] matching = IntStream.range(0, document.entries().size())
                .filter(index -> words.stream()
                        .allMatch(document.entries().get(index).name().toLowerCase(Locale.ROOT)::contains))
                .boxed()
                .toArray(Integer[]::new);
        previews.forgetWishes();
        list.setListData(matching);
        list.setSelectedIndex(0);
        list.ensureIndexIsVisible(0);
        count.setText(Texts.grouped(matching.length) + " of "
                + Texts.grouped(document.entries().size()));
        refresh();
    }

    private void refresh() {
        Integer chosen = list.getSelectedValue();
        open.setEnabled(chosen != null);
        remark.setText(
                chosen == null
                        ? "No entry has such a name."
                        : previews.of(chosen).remark());
        list.repaint();
    }
}
