package cardioid.ui.kit;

import cardioid.formula.graph.FormulaException;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.TypedText;
import cardioid.model.edit.ViewportModel;
import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/**
 * A {@link CodeArea} for one of the selected layer's texts. It grows with its text, and a line below it says what is
 * wrong. What stands in it is the model's, so undo restores even a text that cannot be read.
 */
public final class CodeEditor extends JPanel {
    private static final int FEWEST_ROWS = 2;
    private static final int MOST_ROWS = 10;

    /** About what fits a line of the sidebar. */
    private static final int COLUMNS = 30;

    /** What the model has for the editor. */
    private record Content(String text, @Nullable FormulaException fault) {}

    private final Bursts bursts = new Bursts(this::startBurst);
    private final CodeArea area = new CodeArea(bursts, this::edited);
    private final JScrollPane frame = new JScrollPane(area);
    private final JTextArea fault;
    private final ViewportModel model;
    private final TypedText kind;
    private final BiConsumer<String, Gesture> reader;
    private final KeptDrafts kept;
    private final List<Runnable> replacementListeners = new ArrayList<>();

    private final List<Runnable> editListeners = new ArrayList<>();

    /** One visit to the area is one place to go back to, and each burst of typing in it one step to undo. */
    private Gesture visit;

    /** @param reader hears each edit, and throws {@link FormulaException} to have a fault marked */
    public CodeEditor(Context context, TypedText kind, String name, BiConsumer<String, Gesture> reader) {
        super(new MigLayout("insets 0, gap 2, wrap, hidemode 3", "[grow, fill]"));
        this.kind = kind;
        this.reader = reader;
        model = context.model();
        kept = new KeptDrafts(context, kind);
        visit = kind.startTyping();
        Controls.named(area, name);
        fault = Controls.paragraph(name + " error");
        frame.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        fault.putClientProperty(FlatClientProperties.STYLE, "foreground: $Component.error.focusedBorderColor");
        add(frame, "wmin 0");
        add(fault, "wmin 0");
        Controls.onFocusChange(area, this::startAfresh);
        model.observe(scene -> content(), this::show);
    }

    private Gesture startBurst() {
        return visit.newPart();
    }

    private void startAfresh() {
        visit = kind.startTyping();
        bursts.end();
    }

    private Content content() {
        return model.draftOf(kind)
                .map(draft -> new Content(draft.text(), draft.fault()))
                .orElseGet(() -> new Content(
                        kind.in(model.selection()),
                        kind.faultIn(model.selection()).orElse(null)));
    }

    /** The listener hears when a text that was not typed here, just now, takes the editor's place. */
    public void onReplacement(Runnable listener) {
        replacementListeners.add(listener);
    }

    /** The listener hears of each edit before the model does. */
    public void onEdit(Runnable listener) {
        editListeners.add(listener);
    }

    private void show(Content content) {
        if (content.text.equals(area.getText())) {
            showFault(content.fault);
            return;
        }
        area.show(content.text);
        showFault(content.fault);
        startAfresh();
        replacementListeners.forEach(Runnable::run);
        kept.take(content.text).ifPresent(area::setText);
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
        kept.flush();
        super.removeNotify();
    }

    private void edited(Gesture typing) {
        editListeners.forEach(Runnable::run);
        String text = area.getText();
        model.type(kind, text, null, typing);
        try {
            reader.accept(text, typing);
        } catch (FormulaException wrong) {
            model.type(kind, text, wrong, typing);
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
