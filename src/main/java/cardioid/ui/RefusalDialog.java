package cardioid.ui;

import cardioid.state.LastRun;
import cardioid.state.Preferences;
import cardioid.state.StateFolder;
import java.awt.Component;
import java.awt.Toolkit;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** Says why a file that was double-clicked does not open. */
public final class RefusalDialog {
    static final String TITLE = "Cardioid Cannot Open This";

    private static final int COLUMNS = 44;

    private RefusalDialog() {}

    /** For when no window will open. Call this off the event thread. It returns once the dialog has closed. */
    public static void showAlone(String reason, Path stateRoot) {
        assert !SwingUtilities.isEventDispatchThread();
        Preferences preferences = new LastRun(new StateFolder(stateRoot, notice -> {}))
                .preferences()
                .orElse(Preferences.FIRST_START);
        Runnable dialog = () -> {
            MainWindow.installTheme(preferences.dark());
            // A dialog gets its icon and its place in the task bar from a frame that is showing.
            JFrame owner = new JFrame("Cardioid");
            owner.setIconImage(Toolkit.getDefaultToolkit().getImage(RefusalDialog.class.getResource("icon.png")));
            owner.setUndecorated(true);
            owner.setLocationRelativeTo(null);
            owner.setVisible(true);
            show(owner, reason);
            owner.dispose();
        };
        CompletableFuture.runAsync(dialog, SwingUtilities::invokeLater).join();
    }

    static void show(Component owner, String reason) {
        // Unlike a label it wraps, can be copied, and never takes a file's words for HTML.
        JTextArea text = new JTextArea(reason.replaceAll("\\p{Cc}+", " "), 0, COLUMNS);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setEditable(false);
        text.setOpaque(false);
        text.getAccessibleContext().setAccessibleName("Reason");
        // It knows how many lines it needs only once it has a width.
        text.setSize(text.getPreferredSize());
        JOptionPane.showMessageDialog(owner, text, TITLE, JOptionPane.ERROR_MESSAGE);
    }
}
