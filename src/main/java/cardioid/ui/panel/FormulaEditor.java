package cardioid.ui.panel;

import cardioid.formula.graph.FormulaException;
import cardioid.model.Formula;
import cardioid.model.FormulaText;
import cardioid.model.Iterations;
import cardioid.model.Named;
import cardioid.model.Viewport;
import cardioid.ui.kit.CodeArea;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.LatestTask;
import cardioid.ui.kit.Texts;
import com.formdev.flatlaf.FlatClientProperties;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The formula's text. Each edit that can be read is drawn; one that cannot is marked, and the last picture stays. */
final class FormulaEditor extends JPanel {
    private static final int FEWEST_ROWS = 2;
    private static final int MOST_ROWS = 10;

    /** About what fits a line of the sidebar. */
    private static final int COLUMNS = 30;

    private final Context context;
    private final CodeArea area = Controls.named(new CodeArea(this::edited), "Formula");
    private final JScrollPane frame = new JScrollPane(area);
    private final JTextArea fault = Controls.paragraph("Formula error");
    private final LatestTask framing;

    /** What the area last stood for, whether typed here or chosen elsewhere. */
    private @Nullable FormulaText current;

    /** One visit to the area is one entry in the history. */
    private Object visit = new Object();

    FormulaEditor(Context context) {
        super(new MigLayout("insets 0, gap 2, wrap, hidemode 3", "[grow, fill]"));
        this.context = context;
        framing = new LatestTask(context);
        frame.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        fault.putClientProperty(FlatClientProperties.STYLE, "foreground: $Component.error.focusedBorderColor");
        add(frame, "wmin 0");
        add(fault, "wmin 0");
        area.addFocusListener(new FocusAdapter() {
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
            area.show(current == null ? "" : current.text());
            showFault(null);
        }
    }

    /** With all the text selected, so that typing replaces it. */
    void enter() {
        area.requestFocusInWindow();
        area.selectAll();
    }

    /** A faulty edit leaves the good one before it to be drawn. */
    private void edited() {
        if (current == null || !(context.scene().fractal() instanceof Formula formula)) {
            return;
        }
        try {
            String typed = area.getText();
            FormulaText text = read(typed, current);
            showFault(null);
            Formula next = formula.withText(text);
            boolean sameWords =
                    typed.replaceAll("\\s", "").equals(current.text().replaceAll("\\s", ""));
            Viewport kept = context.scene().viewport();
            framing.start((cancel, progress) -> sameWords ? kept : homeOf(next), view -> {
                current = text;
                context.model()
                        .go(
                                context.scene()
                                        .at(
                                                next,
                                                view,
                                                sameWords ? context.scene().iterations() : Iterations.AUTO),
                                visit);
            });
        } catch (FormulaException wrong) {
            showFault(wrong);
        }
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

    private void showFault(@Nullable FormulaException wrong) {
        area.clearMark();
        fault.setVisible(wrong != null);
        frame.putClientProperty(
                FlatClientProperties.OUTLINE, wrong == null ? null : FlatClientProperties.OUTLINE_ERROR);
        if (wrong != null) {
            area.mark(wrong.start(), wrong.end());
            String message = String.valueOf(wrong.getMessage());
            fault.setText(Texts.capitalised(message) + (message.endsWith("?") ? "" : "."));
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
