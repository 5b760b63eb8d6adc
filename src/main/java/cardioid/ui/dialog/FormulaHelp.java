package cardioid.ui.dialog;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.Window;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** The formula language on one card. */
public final class FormulaHelp {
    private static final String TITLE = "Writing Formulas";
    private static final String[][] EXAMPLES = {
        {"z^3 - z/2 + c", "Write the next z. The pixel is c."},
        {"z - (z^3 - 1)/(3z^2)", "With no c, the pixel is the first z."},
        {"a z² + b sin z + c", "Any other letter is a parameter to drag."},
        {"z_{n+1} = z_n^2 + c", "Or paste from a textbook, LaTeX, Python or Wolfram."},
        {"i  pi  e  |z|", "Constants, and the modulus"},
        {"re  im  abs  conj  arg  fold", "fold(z) drops the sign of each part."},
        {"sqrt  exp  log  z^w", "Any complex power will do."},
        {"sin  cosh  atan  asinh …", "Circular and hyperbolic, and their inverses"},
        {"param k = 0.5 + i", "A parameter's name and value"},
        {"start z = 0, y = c", "Where the variables start"},
        {"w = z^2 + y; y = z; z = w", "Several statements, on lines or with ;"},
        {"if re z > 0 then z^2 else -z", "A choice"},
        {"z^2 + c next z^3 + c", "Steps that take turns"},
        {"stop when |z| > 4 or converging", "Your own test, after the step"},
        {"view -0.5 + 0.2i, 3", "The home view's centre and width"},
        {"smoothing none", "Or linear, or automatic"},
        {"outside = n + re z", "A colouring: of count, n, z, c and distance"},
        {"inside = min(|z|)", "Or max, sum, mean, first and last, over the orbit"},
        {"smooth(mean(sin(5 arg z)))", "An average with no rings between counts"},
        {"param k = 5 from 1 to 9", "A colouring's own parameter, with its slider's range"},
        {"color = hsv(count / 20, 1, 1)", "Or rgb or oklch. Also opacity, and inside color"}
    };

    private FormulaHelp() {}

    /** It stays open beside the window while the user types. */
    public static void show(Component owner) {
        for (Window open : SwingUtilities.getWindowAncestor(owner).getOwnedWindows()) {
            if (open instanceof JDialog dialog && dialog.isShowing() && TITLE.equals(dialog.getTitle())) {
                dialog.toFront();
                return;
            }
        }
        JPanel card = new JPanel(new MigLayout("insets 0, gap 24 5, wrap 2"));
        for (String[] example : EXAMPLES) {
            JLabel text = new JLabel(example[0]);
            text.putClientProperty(FlatClientProperties.STYLE_CLASS, "monospaced");
            card.add(text);
            card.add(new JLabel(example[1]));
        }
        JDialog dialog = Dialogs.create(owner, TITLE, card, "Close");
        dialog.setModal(false);
        Dialogs.show(dialog);
    }
}
