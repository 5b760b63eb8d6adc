package cardioid.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultHighlighter;
import javax.swing.undo.UndoManager;
import org.jspecify.annotations.Nullable;

/** A few lines of text that report every edit, with undo and a mark for a fault. Tab moves on, as from any field. */
public final class CodeArea extends JTextArea {
    private static final Color MARK = new Color(0x99F0524F, true);

    private final UndoManager history = new UndoManager();
    private @Nullable Object mark;
    private boolean showing;
    private boolean reportDue;

    /** Hears the user's edits, once for each even if that replaces a selection, and never hears {@link #show}. */
    public CodeArea(Runnable onEdit) {
        setLineWrap(true);
        setWrapStyleWord(true);
        putClientProperty(FlatClientProperties.STYLE_CLASS, "monospaced");
        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        getDocument().addUndoableEditListener(history);
        new Command("Undo", () -> attempt(history.canUndo(), history::undo)).bind(this, WHEN_FOCUSED, "menu Z");
        new Command("Redo", () -> attempt(history.canRedo(), history::redo)).bind(this, WHEN_FOCUSED, "menu shift Z");
        getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                edited(onEdit);
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                edited(onEdit);
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    private static void attempt(boolean possible, Runnable action) {
        if (possible) {
            action.run();
        }
    }

    private void edited(Runnable onEdit) {
        if (!showing && !reportDue) {
            reportDue = true;
            SwingUtilities.invokeLater(() -> {
                reportDue = false;
                onEdit.run();
            });
        }
    }

    public void show(String text) {
        showing = true;
        setText(text);
        setCaretPosition(0);
        history.discardAllEdits();
        showing = false;
    }

    /** Marks the characters from start up to end, or the last one if those lie past it. */
    public void mark(int start, int end) {
        clearMark();
        int length = getDocument().getLength();
        try {
            mark = getHighlighter()
                    .addHighlight(
                            Math.max(0, Math.min(start, length - 1)),
                            Math.min(end, length),
                            new DefaultHighlighter.DefaultHighlightPainter(MARK));
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public void clearMark() {
        if (mark != null) {
            getHighlighter().removeHighlight(mark);
            mark = null;
        }
    }

    @Override
    protected boolean processKeyBinding(KeyStroke stroke, KeyEvent event, int condition, boolean pressed) {
        return super.processKeyBinding(stroke, event, condition, pressed)
                || (condition == WHEN_FOCUSED && event.getID() == KeyEvent.KEY_PRESSED && Controls.isTyping(event));
    }
}
