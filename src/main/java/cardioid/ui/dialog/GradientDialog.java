package cardioid.ui.dialog;

import cardioid.format.text.Numbers;
import cardioid.math.Decimals;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.UndoHistory;
import cardioid.model.layer.Palette;
import cardioid.model.setting.Range;
import cardioid.ui.kit.ColorButton;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.FieldUndo;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.SliderField;
import cardioid.ui.kit.UndoCommands;
import cardioid.ui.kit.ValueField;
import cardioid.ui.panel.PaletteLibrary;
import java.awt.Component;
import java.awt.Point;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JTextField;

/**
 * Edits the selected layer's palette, live on the picture. Saving keeps it among the user's palettes. Closing restores
 * the old one, as a step that can be undone like each of the edits.
 */
public final class GradientDialog {
    private final Context context;
    private final PaletteLibrary library;
    private final Palette original;
    private final StopEditor editor;
    private final Form form = new Form();
    private final GradientBar bar;
    private final ColorButton color;
    private final ValueField hex;
    private final SliderField opacity;
    private final ValueField position;
    private final JTextField name;
    private final Command deleteStop;
    private final List<Palette.Stop> stopsAtStart;

    /** Undo goes no further back here than the dialog's own edits, which keeps it on this palette. */
    private final Set<Gesture> edits = new HashSet<>();

    private boolean saved;

    public GradientDialog(Context context, PaletteLibrary library) {
        this.context = context;
        this.library = library;
        original = context.colors().palette();
        editor = new StopEditor(original, new StopEditor.Listener() {
            @Override
            public void edited(Gesture gesture) {
                apply(gesture);
            }

            @Override
            public void selected() {
                update();
            }
        });
        stopsAtStart = List.copyOf(editor.stops());
        color = new ColorButton("Stop Colour", editor::recolor);
        bar = form.wide(new GradientBar(editor, color::choose));
        form.wide(Controls.hint("Click to add a stop, drag to move it, double-click to recolour it."));
        hex = Controls.named(new ValueField(text -> editor.recolor(Numbers.color(text), new Gesture())), "Colour code");
        form.row("Colour", Form.beside(hex, color));
        opacity = form.row("Opacity", SliderField.real("Opacity", Range.linear(0, 1, 100), editor::setOpacity));
        position = Controls.named(
                new ValueField(text -> editor.moveTo(Numbers.real(text), new Gesture(StopEditor.MOVE))), "Position");
        deleteStop = new Command("Delete Stop", editor::delete);
        form.row(
                "Position",
                Form.beside(
                        position,
                        Form.beside(
                                new JButton(new Command("Add Stop", editor::addAfterSelected)),
                                new JButton(deleteStop))));
        name = form.row("Name", new JTextField(library.isOwn(original) ? original.name() : "My " + original.name()));
        String suggestion = name.getText();
        FieldUndo.install(name, () -> suggestion);
    }

    public void show(Component owner) {
        Command delete = new Command("Delete Palette", () -> close(() -> library.delete(original)));
        delete.setEnabled(library.isOwn(original));
        JDialog dialog =
                Dialogs.create(owner, "Gradient Editor", form, "Cancel", new Command("Save", this::save), delete);
        UndoHistory steps = context.model().steps();
        UndoCommands.bindKeys(
                dialog.getRootPane(),
                new Command("Undo", () -> take(steps.nextUndo(), steps::undo)),
                new Command("Redo", () -> take(steps.nextRedo(), steps::redo)));
        update();
        dialog.pack();
        // Low over the picture, so that most of it stays in sight.
        Point corner = owner.getLocationOnScreen();
        dialog.setLocation(
                corner.x + (owner.getWidth() - dialog.getWidth()) / 2,
                Math.max(0, corner.y + owner.getHeight() - dialog.getHeight()));
        dialog.setVisible(true);
        if (!saved) {
            context.changeColors(colors -> colors.withPalette(original), new Gesture("Discard Gradient"));
        }
    }

    private Palette edited() {
        String title = name.getText().isBlank() ? "My palette" : name.getText().strip();
        return editor.stops().equals(stopsAtStart) ? new Palette(title, original.stops()) : editor.palette(title);
    }

    private void save() {
        if (ValueField.commitAll(hex, position)) {
            close(() -> library.keep(edited(), original, new Gesture("Save Gradient")));
        }
    }

    private void close(Runnable outcome) {
        saved = true;
        outcome.run();
        Dialogs.close(form);
    }

    private void update() {
        color.show(editor.selected().rgb());
        color.setText("Choose…");
        hex.show(Numbers.colorText(editor.selected().rgb()));
        opacity.show(editor.selected().opacity());
        position.show(Decimals.text(editor.selected().position()));
        deleteStop.setEnabled(editor.canDelete());
        bar.repaint();
    }

    private void apply(Gesture gesture) {
        edits.add(gesture);
        context.changeColors(
                colors -> colors.withPalette(editor.stops().equals(stopsAtStart) ? original : edited()), gesture);
        update();
    }

    private void take(Optional<UndoHistory.Step> next, Runnable taking) {
        if (next.filter(step -> edits.contains(step.gesture())).isPresent()) {
            taking.run();
            Palette restored = context.colors().palette();
            editor.reset(restored.equals(original) ? stopsAtStart : restored.stops());
        }
    }
}
