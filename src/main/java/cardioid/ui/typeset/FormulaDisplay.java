package cardioid.ui.typeset;

import cardioid.formula.text.Outline;
import cardioid.ui.kit.Controls;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.UIManager;

/** Shows a formula's statements as mathematics. A long one is broken between its terms, and shrunk if it must be. */
public final class FormulaDisplay extends JPanel {
    private static final int MOST_LINES = 8;

    /** In pixels before the user's scale, as is the width that is assumed until there is one. */
    private static final int EM = 16;

    private static final int USUAL_WIDTH = 250;

    // In ems.
    private static final double LINE_GAP = 0.25;
    private static final double HANGING_INDENT = 1.2;

    private List<List<Box>> lines = List.of();
    private Box page = Box.space(0);

    public FormulaDisplay(String name) {
        Controls.named(this, name);
        setOpaque(false);
        Controls.onResize(this, this::layOut);
    }

    /** @param text the same in words, for a screen reader */
    public void show(List<Outline.Line> statements, String text) {
        List<List<Box>> set = new ArrayList<>();
        statements.stream().limit(MOST_LINES).forEach(line -> set.add(Typesetter.set(line)));
        if (statements.size() > MOST_LINES) {
            set.add(List.of(Box.upright("…")));
        }
        lines = set;
        getAccessibleContext().setAccessibleDescription(text);
        setVisible(!set.isEmpty());
        layOut();
    }

    private void layOut() {
        double em = UIScale.scale((float) EM);
        double room = (getWidth() > 0 ? getWidth() : UIScale.scale(USUAL_WIDTH)) / em;
        Box all = Box.space(0);
        for (List<Box> line : lines) {
            for (Box row : broken(line, room)) {
                Box fitted = row.scaled(Math.min(1, room / row.width()));
                all = all.overlaid(fitted.moved(0, all.descent() + LINE_GAP + fitted.ascent()));
            }
        }
        page = all.scaled(em);
        setPreferredSize(new Dimension(0, (int) Math.ceil(page.descent() + LINE_GAP * em)));
        revalidate();
        repaint();
    }

    /** The lead keeps the first piece beside it. A line that is only a little too long is left to shrink. */
    private static List<Box> broken(List<Box> pieces, double room) {
        Box whole = Box.row(pieces);
        if (whole.width() < 1.2 * room) {
            return List.of(whole);
        }
        List<Box> rows = new ArrayList<>();
        Box row = Box.space(0);
        for (int i = 0; i < pieces.size(); i++) {
            if (i > 1 && row.width() + pieces.get(i).width() > room) {
                rows.add(row);
                row = Box.space(HANGING_INDENT);
            }
            row = Box.row(row, pieces.get(i));
        }
        rows.add(row);
        return rows;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = Controls.smooth(graphics);
        g.setColor(UIManager.getColor(isEnabled() ? "Label.foreground" : "Label.disabledForeground"));
        g.fill(page.ink());
        g.dispose();
    }
}
