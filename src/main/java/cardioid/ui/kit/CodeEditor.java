package cardioid.ui.kit;

import cardioid.formula.graph.FormulaException;
import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Rectangle;
import java.util.function.Consumer;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A {@link CodeArea} that grows with its text, with a line below it that says what is wrong. */
public final class CodeEditor extends JPanel {
    private static final int FEWEST_ROWS = 2;
    private static final int MOST_ROWS = 10;

    /** About what fits a line of the sidebar. */
    private static final int COLUMNS = 30;

    public final CodeArea area = new CodeArea(this::edited);

    private final JScrollPane frame = new JScrollPane(area);
    private final JTextArea fault;
    private final Consumer<String> reader;
    private final KeptDraft draft;
    private boolean hasShown;

    /** @param reader hears each edit, and throws {@link FormulaException} to have a fault marked */
    public CodeEditor(Context context, String name, Consumer<String> reader) {
        super(new MigLayout("insets 0, gap 2, wrap, hidemode 3", "[grow, fill]"));
        this.reader = reader;
        draft = new KeptDraft(context);
        Controls.named(area, name);
        fault = Controls.paragraph(name + " error");
        frame.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        fault.putClientProperty(FlatClientProperties.STYLE, "foreground: $Component.error.focusedBorderColor");
        add(frame, "wmin 0");
        add(fault, "wmin 0");
    }

    /** The first text gives way to an edit of it that the last run left unfinished. */
    public void show(String text) {
        area.show(text);
        showFault(null);
        draft.offerBack(faulty -> {
            area.setText(faulty);
            area.requestFocusInWindow();
        });
        draft.noteGood(text);
        if (!hasShown) {
            hasShown = true;
            draft.restore(text).ifPresent(area::setText);
        }
    }

    /** Gives it the focus, and scrolls it into view. All its text is selected, so that typing replaces it. */
    public void enter() {
        area.requestFocusInWindow();
        area.selectAll();
        // A panel that has just opened has no place until it is laid out.
        SwingUtilities.invokeLater(() -> scrollRectToVisible(new Rectangle(getSize())));
    }

    @Override
    public void removeNotify() {
        draft.flush();
        super.removeNotify();
    }

    private void edited() {
        try {
            reader.accept(area.getText());
            showFault(null);
            draft.noteGood(area.getText());
        } catch (FormulaException wrong) {
            draft.noteFaulty(area.getText());
            showFault(wrong);
        }
    }

    private void showFault(@Nullable FormulaException wrong) {
        area.clearMark();
        fault.setVisible(wrong != null);
        frame.putClientProperty(
                FlatClientProperties.OUTLINE, wrong == null ? null : FlatClientProperties.OUTLINE_ERROR);
        if (wrong != null) {
            area.mark(wrong.start(), wrong.end());
            fault.setText(Texts.sentence(String.valueOf(wrong.getMessage())));
        }
        int rows = area.getText()
                .lines()
                .limit(MOST_ROWS)
                .mapToInt(line -> 1 + line.length() / COLUMNS)
                .sum();
        area.setRows(Math.max(
                FEWEST_ROWS, Math.min(MOST_ROWS, rows + (area.getText().endsWith("\n") ? 1 : 0))));
        revalidate();
    }
}
