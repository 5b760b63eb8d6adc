package cardioid.ui.panel;

import cardioid.model.Formula;
import cardioid.model.FormulaText;
import cardioid.model.Iterations;
import cardioid.model.Named;
import cardioid.model.Scene;
import cardioid.model.Viewport;
import cardioid.ui.kit.CodeEditor;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.LatestTask;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import org.jspecify.annotations.Nullable;

/** The formula's text. Each edit that can be read is drawn; one that cannot is marked, and the last picture stays. */
final class FormulaEditor {
    final CodeEditor view = new CodeEditor("Formula", this::edited);

    private final Context context;
    private final LatestTask framing;

    /** What the area last stood for, whether typed here or chosen elsewhere. */
    private @Nullable FormulaText current;

    /** One visit to the area is one entry in the history. */
    private Object visit = new Object();

    FormulaEditor(Context context) {
        this.context = context;
        framing = new LatestTask(context);
        view.area.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                visit = new Object();
            }
        });
        context.model().observe(scene -> scene.fractal().kind(), this::show);
    }

    private void show(Named kind) {
        if (!kind.equals(current)) {
            framing.cancel();
            current = kind instanceof FormulaText text ? text : null;
            view.show(current == null ? "" : current.text());
        }
    }

    /** With all the text selected, so that typing replaces it. */
    void enter() {
        view.area.requestFocusInWindow();
        view.area.selectAll();
    }

    /** A faulty edit leaves the good one before it to be drawn. */
    private void edited(String typed) {
        if (current == null || !(context.scene().fractal() instanceof Formula formula)) {
            return;
        }
        FormulaText text = read(typed, current);
        Formula next = formula.withText(text);
        boolean sameWords = typed.replaceAll("\\s", "").equals(current.text().replaceAll("\\s", ""));
        Viewport kept = context.scene().viewport();
        framing.start((cancel, progress) -> sameWords ? kept : homeOf(next), home -> {
            current = text;
            Scene scene = context.scene();
            context.model().go(scene.at(next, home, sameWords ? scene.iterations() : Iterations.AUTO), visit);
        });
    }

    /** Runs in the background, and leaves both home views ready for the panels. */
    private static Viewport homeOf(Formula formula) {
        formula.steadyHome();
        return formula.home();
    }

    /** A formula of Fractint's stays one while it is edited, until its text makes sense only as a typed one. */
    private static FormulaText read(String typed, FormulaText before) {
        if (before.language() == FormulaText.Language.CARDIOID) {
            return FormulaText.typed(typed);
        }
        boolean hasStatements = typed.contains(":") || typed.contains(",") || typed.contains("=");
        return hasStatements ? FormulaText.read(before.language(), before.name(), typed) : FormulaText.typed(typed);
    }
}
