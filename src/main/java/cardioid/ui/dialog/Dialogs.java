package cardioid.ui.dialog;

import cardioid.ui.kit.Command;
import cardioid.ui.kit.Texts;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import net.miginfocom.swing.MigLayout;

/** What the dialogs have in common. */
public final class Dialogs {
    private Dialogs() {}

    /** A dialog with a row of buttons, of which the first is the default. Escape closes it. */
    static JDialog create(Component owner, String title, JComponent content, String closeText, Command... commands) {
        JDialog dialog =
                new JDialog(SwingUtilities.getWindowAncestor(owner), title, Dialog.ModalityType.DOCUMENT_MODAL);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        JPanel buttons = new JPanel(new MigLayout("insets 0, nogrid, fillx"));
        for (int i = 0; i < commands.length; i++) {
            JButton button = new JButton(commands[i]);
            buttons.add(button, i == 0 ? "tag ok" : "tag left");
            if (i == 0) {
                dialog.getRootPane().setDefaultButton(button);
            }
        }
        Command close = new Command(closeText, dialog::dispose);
        close.bind(dialog.getRootPane(), JComponent.WHEN_IN_FOCUSED_WINDOW, "ESCAPE");
        buttons.add(new JButton(close), "tag cancel");
        dialog.setLayout(new MigLayout("insets 14, gap 14, wrap", "[grow, fill]", "[grow, fill][]"));
        dialog.add(content, "wmin 0, hmin 0");
        dialog.add(buttons);
        return dialog;
    }

    /** Over its owner, and no larger than the screen. */
    static void show(JDialog dialog) {
        dialog.pack();
        Rectangle screen = dialog.getGraphicsConfiguration().getBounds();
        dialog.setSize(Math.min(dialog.getWidth(), screen.width), Math.min(dialog.getHeight(), screen.height * 9 / 10));
        dialog.setLocationRelativeTo(dialog.getOwner());
        dialog.setVisible(true);
    }

    static void close(Component inside) {
        SwingUtilities.getWindowAncestor(inside).dispose();
    }

    static void onClosed(JDialog dialog, Runnable body) {
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                body.run();
            }
        });
    }

    /** Gives the index of the answer, or -1. The last answer is the safe one, and the default. */
    public static int ask(Component owner, String title, String question, String... answers) {
        return JOptionPane.showOptionDialog(
                owner,
                Texts.plain(question),
                title,
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                answers,
                answers[answers.length - 1]);
    }

    static Optional<String> askName(Component owner, String title, String suggestion) {
        Object answer =
                JOptionPane.showInputDialog(owner, "Name", title, JOptionPane.PLAIN_MESSAGE, null, null, suggestion);
        return Optional.ofNullable(answer).map(text -> text.toString().strip()).filter(name -> !name.isEmpty());
    }

    /** Runs the command on a double-click on one of the list's items. */
    static void onDoubleClick(JList<?> list, Command command) {
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2 && !list.isSelectionEmpty()) {
                    command.run();
                }
            }
        });
    }
}
