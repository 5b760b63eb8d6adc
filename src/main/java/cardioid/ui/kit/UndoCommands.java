package cardioid.ui.kit;

import cardioid.model.edit.UndoHistory;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.KeyStroke;

/** Undo and Redo, each named after its step. */
public final class UndoCommands {
    private static final String UNDO_KEY = "menu Z";
    private static final String REDO_KEY = "menu shift Z";
    private static final String OTHER_REDO_KEY = "menu Y";

    /** A file's name can be longer than the screen is wide. */
    private static final int MAX_NAME_LENGTH = 48;

    public final Command undo;
    public final Command redo;

    /** @param stop ends whatever goes on changing the scene, which would make a new step at once */
    public UndoCommands(UndoHistory steps, Runnable stop) {
        undo = new Command("Undo", () -> {
                    stop.run();
                    steps.undo();
                })
                .key(UNDO_KEY);
        redo = new Command("Redo", () -> {
                    stop.run();
                    steps.redo();
                })
                .key(REDO_KEY);
        steps.observe(() -> {
            show(undo, steps.nextUndo());
            show(redo, steps.nextRedo());
        });
    }

    private static void show(Command command, Optional<UndoHistory.Step> next) {
        command.setEnabled(next.isPresent());
        command.retitle(
                command.name() + next.map(step -> " " + shortened(step.name())).orElse(""));
    }

    private static String shortened(String name) {
        return Texts.plain(name.length() <= MAX_NAME_LENGTH ? name : name.substring(0, MAX_NAME_LENGTH) + "…");
    }

    /** The menu item can show only one of Redo's keys. */
    public void bindOtherKey(JRootPane window) {
        redo.bind(window, JComponent.WHEN_IN_FOCUSED_WINDOW, OTHER_REDO_KEY);
    }

    /** For a dialog, which the menu's keys do not reach. */
    public static void bindKeys(JRootPane dialog, Command undo, Command redo) {
        undo.bind(dialog, JComponent.WHEN_IN_FOCUSED_WINDOW, UNDO_KEY);
        redo.bind(dialog, JComponent.WHEN_IN_FOCUSED_WINDOW, REDO_KEY);
        redo.bind(dialog, JComponent.WHEN_IN_FOCUSED_WINDOW, OTHER_REDO_KEY);
    }

    static boolean isUndoKey(KeyStroke stroke) {
        return stroke.equals(Command.parse(UNDO_KEY));
    }

    static boolean isRedoKey(KeyStroke stroke) {
        return stroke.equals(Command.parse(REDO_KEY)) || stroke.equals(Command.parse(OTHER_REDO_KEY));
    }
}
