package cardioid.ui;

import cardioid.ui.kit.Command;
import cardioid.ui.kit.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;

/** Builds a menu bar, and remembers each menu's commands for the list of keys. */
final class MenuBuilder {
    final JMenuBar bar = new JMenuBar();
    final Map<String, List<Command>> commands = new LinkedHashMap<>();

    private JMenu menu = new JMenu();
    private List<Command> inMenu = new ArrayList<>();

    MenuBuilder menu(String title, char mnemonic) {
        menu = bar.add(new JMenu(title));
        menu.setMnemonic(mnemonic);
        inMenu = new ArrayList<>();
        commands.put(title, inMenu);
        return this;
    }

    /** Adds the commands, with a line between them and what came before. */
    MenuBuilder group(Command... group) {
        if (menu.getItemCount() > 0) {
            menu.addSeparator();
        }
        for (Command command : group) {
            JMenuItem item = menu.add(command.isToggle() ? new JCheckBoxMenuItem(command) : new JMenuItem(command));
            // For a shortcut, Swing would hold the event thread for 68 ms to show the unseen item as pressed.
            item.getActionMap().put("doClick", new Command(command.name(), () -> item.doClick(0)));
            inMenu.add(command);
        }
        return this;
    }

    /** Names in the list of keys a command that the system binds. */
    void listOnly(Command command) {
        inMenu.add(command);
    }

    /** A submenu whose items are made each time that it opens. */
    MenuBuilder submenu(String title, Supplier<List<JMenuItem>> items) {
        JMenu submenu = new JMenu(title);
        submenu.addMenuListener(new MenuListener() {
            @Override
            public void menuSelected(MenuEvent event) {
                submenu.removeAll();
                items.get().forEach(submenu::add);
                if (submenu.getItemCount() == 0) {
                    submenu.add("None").setEnabled(false);
                }
            }

            @Override
            public void menuDeselected(MenuEvent event) {}

            @Override
            public void menuCanceled(MenuEvent event) {}
        });
        menu.add(submenu);
        return this;
    }

    /** The item that was added last. */
    JMenuItem lastItem() {
        return menu.getItem(menu.getItemCount() - 1);
    }

    /** A submenu of choices, with the current one marked. */
    <T> MenuBuilder choices(
            String title, Supplier<List<T>> choices, Function<T, String> name, Supplier<?> current, Consumer<T> pick) {
        return submenu(
                title,
                () -> choices.get().stream()
                        .<JMenuItem>map(choice -> {
                            JRadioButtonMenuItem item = new JRadioButtonMenuItem(
                                    new Command(Texts.plain(name.apply(choice)), () -> pick.accept(choice)));
                            item.setSelected(choice.equals(current.get()));
                            return item;
                        })
                        .toList());
    }
}
