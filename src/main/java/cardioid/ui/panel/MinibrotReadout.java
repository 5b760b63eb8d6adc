package cardioid.ui.panel;

import cardioid.kernel.point.Approach;
import cardioid.kernel.point.Minibrot;
import cardioid.model.scene.Scene;
import cardioid.ui.canvas.MinibrotTool;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.Texts;
import com.formdev.flatlaf.FlatClientProperties;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** The period and the depth of the minibrot that was found, and the ways on, while the view is one of it. */
final class MinibrotReadout extends JPanel {
    private final JLabel facts = Controls.named(new JLabel(), "Minibrot");
    private final AbstractButton next;
    private final AbstractButton whole;

    MinibrotReadout(Context context, MinibrotTool tool) {
        super(new MigLayout("insets 0, gap 4, hidemode 3", "", "[24!]"));
        next = button(tool.toNextStop, "Next Stop");
        whole = button(tool.toWhole, "Whole");
        // The buttons come first, so that they stay under the mouse as the text changes.
        add(next);
        add(whole, "gapright 4");
        add(facts, "wmin 0");
        tool.observe(approach -> {
            approach.ifPresent(way -> show(way, context.scene()));
            setVisible(approach.isPresent());
        });
    }

    private static AbstractButton button(Command command, String text) {
        AbstractButton button = Controls.toolButton(command, text, null);
        // With no icon, only a border tells it from the text beside it.
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, null);
        button.putClientProperty(FlatClientProperties.STYLE, "margin: 0,6,0,6; minimumWidth: 0");
        return button;
    }

    private void show(Approach approach, Scene scene) {
        Minibrot minibrot = approach.minibrot();
        boolean onTheWay = approach.hasStopBelow(scene.viewport());
        long left = Math.round(approach.doublingsLeft(scene.viewport()));
        facts.setText((minibrot.bulb() ? "Bulb of period " : "Period ") + Texts.grouped(minibrot.period())
                + ", depth " + Texts.magnification(scene.withViewport(approach.end()))
                + (left < 1 ? "" : ", " + Texts.grouped(left) + (left == 1 ? " doubling" : " doublings") + " to go"));
        // A narrow window cuts the text short.
        facts.setToolTipText(facts.getText());
        Form.setShown(onTheWay, next, whole);
    }
}
