package cardioid.ui.kit;

import cardioid.model.edit.Gesture;
import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultHighlighter;
import org.jspecify.annotations.Nullable;

/** A few lines of text that report every edit, with a mark for a fault. Tab moves on, as from any field. */
public final class CodeArea extends JTextArea {
    private static final Color MARK = new Color(0x99F0524F, true);

    private final Bursts bursts;
    private final Consumer<Gesture> onEdit;
    private @Nullable Object mark;
    private boolean showing;
    private boolean reportDue;

    /** Hears the user's edits, once for each even if that replaces a selection, and never hears {@link #show}. */
    CodeArea(Bursts bursts, Consumer<Gesture> onEdit) {
        this.bursts = bursts;
        this.onEdit = onEdit;
        setLineWrap(true);
        setWrapStyleWord(true);
        putClientProperty(FlatClientProperties.STYLE_CLASS, "monospaced");
        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                edited(0);
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                edited(event.getLength());
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    private void edited(int removed) {
        if (showing) {
            return;
        }
        if (removed > 1) {
            // What is wiped out may have been typed in this very burst, and must stay an undo away.
            bursts.end();
        }
        if (!reportDue) {
            reportDue = true;
            Gesture typing = bursts.next();
            SwingUtilities.invokeLater(() -> {
                reportDue = false;
                onEdit.accept(typing);
            });
        }
    }

    /** While the area has the focus, as after an undo, the caret goes to the end of what has changed. */
    public void show(String text) {
        String old = getText();
        int sameEnd = 0;
        while (sameEnd < Math.min(old.length(), text.length())
                && old.charAt(old.length() - 1 - sameEnd) == text.charAt(text.length() - 1 - sameEnd)) {
            sameEnd++;
        }
        showing = true;
        setText(text);
        setCaretPosition(isFocusOwner() ? text.length() - sameEnd : 0);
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
