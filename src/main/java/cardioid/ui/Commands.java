package cardioid.ui;

import cardioid.model.edit.ViewportModel;
import cardioid.ui.canvas.Explorer;
import cardioid.ui.dialog.BookmarksDialog;
import cardioid.ui.dialog.CatalogueDialog;
import cardioid.ui.dialog.Copier;
import cardioid.ui.dialog.FormulaHelp;
import cardioid.ui.dialog.GalleryDialog;
import cardioid.ui.dialog.GradientDialog;
import cardioid.ui.dialog.Opener;
import cardioid.ui.dialog.Saver;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.UndoCommands;
import cardioid.ui.panel.LayerCommands;
import cardioid.ui.panel.PaletteLibrary;

/** The commands that appear in more than one place: a menu, and a button or the saved preferences. */
final class Commands {
    final UndoCommands history;
    final LayerCommands layers;
    final Command savePng;
    final Command copyLocation;
    final Command paste;
    final Command back;
    final Command forward;
    final Command home;
    final Command formulas;
    final Command keepFormula;
    final Command formulaHelp;
    final Command gallery;
    final Command bookmarks;
    final Command addBookmark;
    final Command editGradient;
    final Command cycle;
    final Command stop;

    Commands(
            Context context,
            Explorer explorer,
            Opener opener,
            Saver saver,
            PaletteLibrary palettes,
            Runnable typeFormula,
            Command fullScreen) {
        ViewportModel model = context.model();
        GalleryDialog galleryDialog = new GalleryDialog(context);
        BookmarksDialog bookmarksDialog = new BookmarksDialog(context, explorer.view);
        savePng = new Command("Save Picture…", saver::savePng).key("menu S");
        Copier copier = new Copier(context, explorer.view);
        copyLocation = new Command("Copy Location", copier::copyLocation).key("menu C");
        paste = new Command("Paste Location", opener::paste).key("menu V");
        back = new Command("Back", model::back).key("alt LEFT");
        forward = new Command("Forward", model::forward).key("alt RIGHT");
        home = new Command("Home View", explorer.navigator::home).key("HOME");
        CatalogueDialog catalogue = new CatalogueDialog(context, explorer.view);
        formulas = new Command("Formulas…", () -> catalogue.show(typeFormula)).key("menu F");
        keepFormula = new Command("Keep Formula…", catalogue::keep);
        formulaHelp = new Command("Writing Formulas", () -> FormulaHelp.show(explorer.view));
        gallery = new Command("Gallery…", () -> galleryDialog.show(explorer.view)).key("menu G");
        bookmarks = new Command("Bookmarks…", bookmarksDialog::show).key("menu B");
        addBookmark = new Command("Add Bookmark…", bookmarksDialog::add).key("menu D");
        editGradient =
                new Command("Edit Gradient…", () -> new GradientDialog(context, palettes).show(explorer.view)).key("G");
        cycle = Command.toggle("Cycle Palette", false, explorer::setCycling).key("C");
        stop = new Command("Stop", () -> {
                    cycle.turn(false);
                    if (fullScreen.isOn()) {
                        explorer.navigator.stop();
                        fullScreen.turn(false);
                    } else {
                        explorer.stop();
                    }
                })
                .key("ESCAPE");
        history = new UndoCommands(model.steps(), () -> {
            cycle.turn(false);
            explorer.stopMoving();
        });
        history.bindOtherKey(explorer.view.getRootPane());
        layers = new LayerCommands(model);
        FieldExit.install(explorer.view.getRootPane(), explorer.view, explorer.navigator::isMoving);
        model.observe(scene -> {
            back.setEnabled(model.canGoBack());
            forward.setEnabled(model.canGoForward());
        });
    }
}
