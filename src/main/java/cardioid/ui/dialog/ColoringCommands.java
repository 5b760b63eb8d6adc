package cardioid.ui.dialog;

import cardioid.model.Named;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Coloring;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.panel.ColoringLibrary;
import java.awt.Component;
import java.util.Locale;

/** Keeps the selected layer's colouring under a name, and deletes one that was kept. */
public final class ColoringCommands {
    public final Command keep;
    public final Command delete;

    public ColoringCommands(Context context, ColoringLibrary library, Component owner) {
        keep = new Command("Keep Colouring…", () -> {
            Coloring shown = context.colors().adjustable();
            Named current = library.current();
            String suggestion = library.currentOwn().isPresent()
                    ? current.title()
                    : "My " + (current instanceof Coloring ? current.title().toLowerCase(Locale.ROOT) : "colouring");
            if (shown != null) {
                Dialogs.askName(owner, "Keep Colouring", suggestion).ifPresent(name -> library.keep(shown.named(name)));
            }
        });
        delete = new Command("Delete Kept Colouring", () -> library.currentOwn().ifPresent(library::delete));
        Runnable enable = () -> {
            boolean ofFormula = context.fractal() instanceof Formula;
            keep.setEnabled(ofFormula && context.colors().adjustable() != null);
            delete.setEnabled(ofFormula && library.currentOwn().isPresent());
        };
        library.onChange(enable);
        context.model().observe(scene -> enable.run());
    }
}
