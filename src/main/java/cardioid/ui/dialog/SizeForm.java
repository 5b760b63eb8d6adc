package cardioid.ui.dialog;

import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import cardioid.model.view.ImageSize;
import cardioid.ui.kit.Chooser;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.ValueField;
import java.util.List;
import java.util.stream.Stream;

/** A picture's size, from a preset or typed in. */
final class SizeForm {
    private static final double MILLIMETRES_PER_INCH = 25.4;

    /** A size in pixels, or a sheet of paper in millimetres. Custom has neither. */
    record Preset(String title, double width, double height, boolean paper) {
        static final Preset CUSTOM = new Preset("Custom", 0, 0, false);

        static Preset pixels(String title, int width, int height) {
            return new Preset(title + " (" + width + " × " + height + ")", width, height, false);
        }
    }

    private final Chooser<Preset> preset;
    private final ValueField width;
    private final ValueField height;
    private final Runnable onChange;
    private ImageSize size = new ImageSize(1, 1);
    private int dpi = 300;
    private boolean upright;

    /** Adds its rows to the form. The first preset is chosen. */
    SizeForm(Form form, List<Preset> presets, Runnable onChange) {
        this.onChange = onChange;
        preset = form.row(
                "Size",
                new Chooser<>(
                        Stream.concat(presets.stream(), Stream.of(Preset.CUSTOM))
                                .toList(),
                        Preset::title,
                        choice -> update()));
        width = form.row("Width", new ValueField(text -> setCustom(new ImageSize(Numbers.whole(text), size.height()))));
        height =
                form.row("Height", new ValueField(text -> setCustom(new ImageSize(size.width(), Numbers.whole(text)))));
        applyPreset();
    }

    ImageSize size() {
        return size;
    }

    int dpi() {
        return dpi;
    }

    boolean isPaper() {
        return preset.choice().paper;
    }

    /** Gives whether both fields hold what {@link #size} gives. */
    boolean commit() {
        return ValueField.commitAll(width, height);
    }

    void setDpi(int newDpi) {
        if (newDpi < 1 || newDpi > 4800) {
            throw new InvalidInputException("the dpi must be from 1 to 4800");
        }
        dpi = newDpi;
        update();
    }

    void setUpright(boolean on) {
        upright = on;
        update();
    }

    private void setCustom(ImageSize custom) {
        size = custom;
        preset.setChoice(Preset.CUSTOM);
        update();
    }

    private void update() {
        applyPreset();
        onChange.run();
    }

    private void applyPreset() {
        Preset chosen = preset.choice();
        if (!chosen.equals(Preset.CUSTOM)) {
            double scale = chosen.paper ? dpi / MILLIMETRES_PER_INCH : 1;
            int across = (int) Math.max(1, Math.round(chosen.width * scale));
            int down = (int) Math.max(1, Math.round(chosen.height * scale));
            size = upright && chosen.paper ? new ImageSize(down, across) : new ImageSize(across, down);
        }
        width.show(String.valueOf(size.width()));
        height.show(String.valueOf(size.height()));
    }
}
