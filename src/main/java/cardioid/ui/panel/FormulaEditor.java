package cardioid.ui.panel;

import cardioid.formula.graph.FormulaException;
import cardioid.formula.text.FormulaParser;
import cardioid.model.edit.Draft;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.TypedText;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Iterations;
import cardioid.model.view.Viewport;
import cardioid.ui.kit.CodeEditor;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.LatestTask;
import cardioid.ui.kit.Texts;
import cardioid.ui.typeset.FormulaDisplay;
import com.formdev.flatlaf.FlatClientProperties;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The formula's text. Each edit that can be read is drawn; one that cannot is marked, and the last picture stays. */
final class FormulaEditor {
    /** Any more would push the other controls out of sight. */
    private static final int MOST_REMARKS = 3;

    final JPanel view = new JPanel(new MigLayout("insets 0, gap 2, wrap, hidemode 3", "[grow, fill]"));

    private final CodeEditor editor;
    private final FormulaDisplay display = new FormulaDisplay("Formula as understood");
    private final JTextArea remarks = Controls.paragraph("Formula remarks");
    private final Context context;
    private final LatestTask framing;

    /** What the area last stood for, whether typed here or chosen elsewhere. */
    private @Nullable FormulaText current;

    /** Whether a formula that was chosen elsewhere has a parameter j, which an edit must not turn into i. */
    private boolean inheritsJ;

    FormulaEditor(Context context) {
        this.context = context;
        framing = new LatestTask(context);
        editor = new CodeEditor(context, TypedText.FORMULA, "Formula", this::edited);
        remarks.putClientProperty(FlatClientProperties.STYLE, "[light]foreground: #8a5a00; [dark]foreground: #e0b050");
        view.add(editor, "wmin 0");
        view.add(display, "wmin 0");
        view.add(remarks, "wmin 0");
        editor.onReplacement(this::show);
        context.model().observeSelection(selection -> selection.fractal().kind(), kind -> {
            if (!kind.equals(current)) {
                show();
            }
        });
    }

    /** For a formula that was not typed here. */
    private void show() {
        framing.cancel();
        current = context.fractal().kind() instanceof FormulaText text ? text : null;
        inheritsJ = current != null && current.definition().parameters().containsKey("j");
        if (current != null) {
            showUnderstood(current);
            display.setEnabled(
                    context.model().draftOf(TypedText.FORMULA).map(Draft::fault).isEmpty());
        }
    }

    private void showUnderstood(FormulaText text) {
        boolean isOurs = text.language() == FormulaText.Language.CARDIOID;
        display.show(isOurs ? FormulaParser.outline(text.text()).lines() : List.of(), text.text());
        display.setEnabled(true);
        remarks.setText(
                text.remarks().stream().limit(MOST_REMARKS).map(Texts::sentence).collect(Collectors.joining("\n")));
        remarks.setVisible(!text.remarks().isEmpty());
    }

    void enter() {
        editor.enter();
    }

    /** A faulty edit leaves the good one before it to be drawn. */
    private void edited(String typed, Gesture typing) {
        if (current == null || !(context.fractal() instanceof Formula formula)) {
            return;
        }
        // Until this edit has been read, what is shown is of an older one.
        display.setEnabled(false);
        remarks.setVisible(false);
        Set<String> given = new HashSet<>(formula.parameters().keySet());
        if (inheritsJ) {
            given.add("j");
        }
        FormulaText text = read(typed, current, given);
        showUnderstood(text);
        Formula next = formula.withText(text);
        boolean sameWords =
                text.text().replaceAll("\\s", "").equals(current.text().replaceAll("\\s", ""));
        Viewport kept = context.scene().viewport();
        framing.start((cancel, progress) -> sameWords ? kept : homeOf(next), home -> {
            current = text;
            Iterations iterations = sameWords ? context.scene().iterations() : Iterations.AUTO;
            context.model().go(context.model().selection().at(next, home, iterations), typing);
        });
    }

    /** Runs in the background, and leaves both home views ready for the panels. */
    private static Viewport homeOf(Formula formula) {
        formula.steadyHome();
        return formula.home();
    }

    /** A formula of Fractint's stays one while it is edited, until its text makes sense only as a typed one. */
    private static FormulaText read(String typed, FormulaText before, Set<String> given) {
        if (before.language() == FormulaText.Language.CARDIOID) {
            return FormulaText.typed(typed, given);
        }
        boolean hasStatements = typed.contains(":") || typed.contains(",") || typed.contains("=");
        try {
            return hasStatements
                    ? FormulaText.read(before.language(), before.name(), typed)
                    : FormulaText.typed(typed, given);
        } catch (FormulaException fault) {
            // Fractint's have a colon after their start. Without one, this may be a formula that was pasted over it.
            if (typed.matches("(?s).*:(?!=).*")) {
                throw fault;
            }
            return FormulaText.typed(typed, given);
        }
    }
}
