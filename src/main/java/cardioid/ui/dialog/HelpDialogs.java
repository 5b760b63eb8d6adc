package cardioid.ui.dialog;

import cardioid.export.Version;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.Texts;
import cardioid.work.Memory;
import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Image;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;

/** The list of keys, and About. */
public final class HelpDialogs {
    private static final List<List<String>> MOUSE = List.of(
            List.of("Move", "Drag"),
            List.of("Zoom about the pointer", "Scroll"),
            List.of("Fly toward the pointer", "Press and hold"),
            List.of("Fly out", "Hold right button"),
            List.of("Centre and zoom in", "Double-click"),
            List.of("Centre and zoom out", "Right double-click"),
            List.of("Zoom to a box", "Shift+drag"));

    private static final int COLUMNS = 3;

    private HelpDialogs() {}

    /** The keys come from the menus, so the list cannot fall behind them. */
    public static void showKeys(Component owner, Map<String, List<Command>> menus) {
        Map<String, List<List<String>>> groups = new LinkedHashMap<>();
        groups.put("Mouse", MOUSE);
        menus.forEach((title, commands) -> groups.put(
                title,
                commands.stream()
                        .flatMap(command ->
                                command
                                        .keys()
                                        .map(keys -> List.of(command.name().replace("…", ""), keys))
                                        .stream())
                        .toList()));
        groups.values().removeIf(List::isEmpty);
        JPanel content = new JPanel(new MigLayout("insets 0 0 0 12, gap 28", "", "[top]"));
        List<JPanel> columns = Stream.generate(() -> new JPanel(new MigLayout("insets 0, gap 14 2, wrap 2")))
                .limit(COLUMNS)
                .toList();
        columns.forEach(content::add);
        groups.forEach((title, rows) -> {
            JPanel column = Collections.min(columns, Comparator.comparingInt(JPanel::getComponentCount));
            column.add(heading(title, "bold"), "span 2, gaptop " + (column.getComponentCount() == 0 ? 0 : 12));
            for (List<String> row : rows) {
                column.add(new JLabel(row.get(0)));
                column.add(heading(row.get(1), "bold -1"));
            }
        });
        JScrollPane pane = new JScrollPane(content);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.getVerticalScrollBar().setUnitIncrement(16);
        Dialogs.show(Dialogs.create(owner, "Keys and Mouse", pane, "Close"));
    }

    public static void showAbout(Component owner, Context context, Image icon) {
        Form facts = new Form();
        facts.wide(heading("Cardioid " + Version.current(), "bold +6"));
        facts.wide(new JLabel("A fractal explorer, free under the MIT licence."));
        facts.wide(new JLabel(" "));
        facts.row("Kernel", new JLabel(context.workers().selector().description()));
        facts.row("Threads", new JLabel(String.valueOf(context.workers().threads())));
        facts.row("Memory", new JLabel("Up to " + Texts.grouped(Memory.HEAP.size() >> 20) + " MB"));
        facts.row("Java", new JLabel(Runtime.version() + ", " + System.getProperty("java.vm.name")));
        facts.row("Settings", new JLabel(Texts.plain(context.state().root().toString())));
        JPanel content = new JPanel(new MigLayout("insets 0, gap 18", "", "[top]"));
        content.add(new JLabel(new LogoIcon(icon, UIScale.scale(96))));
        content.add(facts);
        Dialogs.show(Dialogs.create(owner, "About Cardioid", content, "Close"));
    }

    private static JLabel heading(String text, String font) {
        JLabel label = new JLabel(text);
        label.putClientProperty(FlatClientProperties.STYLE, "font: " + font);
        return label;
    }
}
