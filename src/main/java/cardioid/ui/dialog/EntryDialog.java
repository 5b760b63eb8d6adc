package cardioid.ui.dialog;

import cardioid.format.Document;
import cardioid.format.text.Entry;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Texts;
import java.awt.Component;
import java.util.function.Consumer;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;

/** Offers the entries of a file that holds several. */
final class EntryDialog {
    private EntryDialog() {}

    static void show(Component owner, Document document, Consumer<Entry> onPick) {
        JList<String> list = Controls.named(
                new JList<>(document.entries().stream()
                        .map(entry -> Texts.plain(entry.name()))
                        .toArray(String[]::new)),
                "Entries");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setPrototypeCellValue("M".repeat(28));
        list.setVisibleRowCount(Math.max(5, Math.min(14, document.entries().size())));
        list.setSelectedIndex(0);
        Command open = new Command("Open", () -> {
            Dialogs.close(list);
            onPick.accept(document.entries().get(Math.max(0, list.getSelectedIndex())));
        });
        Dialogs.onDoubleClick(list, open);
        Dialogs.show(Dialogs.create(owner, document.name(), new JScrollPane(list), "Cancel", open));
    }
}
