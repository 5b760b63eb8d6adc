package cardioid.ui.kit;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.function.Supplier;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/**
 * Undo and redo for what has been typed into a field and is not in the model yet. With no such text the keys go on to
 * the window.
 */
public final class FieldUndo {
    private final JTextField field;
    private final Supplier<String> settled;
    private @Nullable String undone;

    private FieldUndo(JTextField field, Supplier<String> settled) {
        this.field = field;
        this.settled = settled;
    }

    /** @param settled gives the text that the field had before the user typed */
    public static void install(JTextField field, Supplier<String> settled) {
        FieldUndo undo = new FieldUndo(field, settled);
        field.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                undo.hear(event);
            }
        });
        Controls.onFocusChange(field, () -> undo.undone = null);
    }

    private void hear(KeyEvent event) {
        KeyStroke stroke = KeyStroke.getKeyStrokeForEvent(event);
        boolean isEdited = !field.getText().equals(settled.get());
        if (UndoCommands.isUndoKey(stroke)) {
            undone = isEdited ? field.getText() : null;
            if (isEdited) {
                field.setText(settled.get());
                field.selectAll();
                event.consume();
            }
        } else if (UndoCommands.isRedoKey(stroke) && undone != null && !isEdited) {
            field.setText(undone);
            undone = null;
            event.consume();
        }
    }
}
