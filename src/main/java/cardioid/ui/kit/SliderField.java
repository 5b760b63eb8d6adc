package cardioid.ui.kit;

import cardioid.format.text.Numbers;
import cardioid.math.Decimals;
import cardioid.model.edit.Gesture;
import cardioid.model.setting.Range;
import javax.swing.JPanel;
import javax.swing.JSlider;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A slider for feel beside a field for exact values. The field may go beyond the slider's ends. */
public final class SliderField extends JPanel {
    /** Takes a value, with a gesture that stays the same through one drag. It may refuse as a field's commit does. */
    public interface Change {
        void apply(double value, Gesture gesture);
    }

    private final Range range;
    private final boolean whole;
    private final JSlider slider;
    private final ValueField field;
    private final Bursts keys = new Bursts(Gesture::new);
    private @Nullable Gesture drag;
    private boolean showing;

    private SliderField(String name, Range range, boolean whole, Change change) {
        super(new MigLayout("insets 0, gap 2", "[grow, fill][fill]"));
        this.range = range;
        this.whole = whole;
        slider = Controls.named(new JSlider(0, range.steps(), 0), name);
        field = Controls.named(
                new ValueField(text -> change.apply(whole ? Numbers.whole(text) : Numbers.real(text), new Gesture())),
                name + " value");
        slider.addChangeListener(event -> {
            if (!showing) {
                double value = range.valueAt(slider.getValue());
                change.apply(whole ? Math.rint(value) : value, gesture());
            }
        });
        add(slider, "w 40:40:");
        add(field, whole && range.max() > 1e4 ? "w 122!" : "w 58!");
    }

    /** The release of a drag is reported too, as a change that is not adjusting. */
    private Gesture gesture() {
        boolean held = slider.getValueIsAdjusting();
        Gesture gesture = drag != null ? drag : held ? new Gesture() : keys.next();
        drag = held ? gesture : null;
        return gesture;
    }

    public static SliderField real(String name, Range range, Change change) {
        return new SliderField(name, range, false, change);
    }

    public static SliderField whole(String name, Range range, Change change) {
        return new SliderField(name, range, true, change);
    }

    public void show(double value) {
        double atSlider = range.valueAt(slider.getValue());
        // Neighbouring positions can round to one value, and must not pull the slider back.
        if (!slider.getValueIsAdjusting() && (whole ? Math.rint(atSlider) : atSlider) != value) {
            showing = true;
            slider.setValue(range.positionOf(value));
            showing = false;
        }
        field.show(whole ? Texts.grouped((long) value) : Decimals.text(value));
    }
}
