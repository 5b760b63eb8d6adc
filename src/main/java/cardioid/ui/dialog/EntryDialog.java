package cardioid.ui.dialog;

import cardioid.format.Document;
import cardioid.format.text.Entry;
import cardioid.model.InvalidInputException;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.PaletteIcon;
import cardioid.ui.kit.Texts;
import java.awt.Component;
import java.util.function.Consumer;
import javax.swing.DefaultListCellRenderer;
import javax.swing.Icon;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import org.jspecify.annotations.Nullable;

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
        DefaultListCellRenderer cell = new DefaultListCellRenderer();
        list.setCellRenderer((owning, name, index, selected, focused) -> {
            cell.getListCellRendererComponent(owning, (index + 1) + ".  " + name, index, selected, focused);
            cell.setIcon(swatch(document.entries().get(index)));
            return cell;
        });
        list.setVisibleRowCount(Math.max(5, Math.min(14, document.entries().size())));
        list.setSelectedIndex(0);
        Command open = new Command("Open", () -> {
            Dialogs.close(list);
            onPick.accept(document.entries().get(Math.max(0, list.getSelectedIndex())));
        });
        Dialogs.onDoubleClick(list, open);
        Dialogs.show(Dialogs.create(owner, document.name(), new JScrollPane(list), "Cancel", open));
    }

    private static @Nullable Icon swatch(Entry entry) {
        try {
            return entry instanceof Entry.Colors
                    ? entry.palette()
                            .map(palette -> new PaletteIcon(() -> palette, 96, 14))
                            .orElse(null)
                    : null;
        } catch (InvalidInputException toldWhenItIsOpened) {
            return null;
        }
    }
}
