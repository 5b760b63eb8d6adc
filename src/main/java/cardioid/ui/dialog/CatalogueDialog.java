package cardioid.ui.dialog;

import cardioid.color.Palettes;
import cardioid.model.Named;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.Selection;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Fractal;
import cardioid.model.scene.Scene;
import cardioid.state.UserFormulas;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Texts;
import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The formulas on offer, each with its picture: the user's own, then the catalogue, then the figures. */
public final class CatalogueDialog {
    private static final String TITLE = "Formulas";

    /** One of the user's has the scene that it was kept with. */
    private record Choice(Named kind, @Nullable Scene kept) {
        Scene sceneFor(Selection layer) {
            return kept == null
                    ? layer.atHomeOf(Fractal.of(kind))
                    : layer.at(kept.fractal(), kept.viewport(), kept.iterations());
        }
    }

    private final Context context;
    private final Component owner;
    private final UserFormulas store;
    private final Thumbnails<Choice> thumbnails;

    public CatalogueDialog(Context context, Component owner) {
        this.context = context;
        this.owner = owner;
        store = new UserFormulas(context.state());
        thumbnails = new Thumbnails<>(context, choice -> {
            Scene scene = choice.sceneFor(new Selection(Scene.home(Palettes.DEFAULT), 0));
            return choice.kept == null ? scene.withIterations(PlaceList.HOME_LIMIT) : scene;
        });
    }

    /** @param typeOwn leads the user to where a formula is typed */
    public void show(Runnable typeOwn) {
        context.runTask(TITLE, (cancel, progress) -> store.list(), own -> show(own, typeOwn));
    }

    private void show(List<Scene> own, Runnable typeOwn) {
        List<Choice> choices = new ArrayList<>();
        own.forEach(scene -> choices.add(new Choice(scene.fractal().kind(), scene)));
        Fractal.kinds().forEach(kind -> choices.add(new Choice(kind, null)));
        PlaceList<Choice> list = new PlaceList<>(TITLE, choice -> choice.kind.title(), thumbnails::of);
        list.setListData(choices.toArray(new Choice[0]));
        Supplier<Choice> chosen = () -> choices.get(Math.max(0, list.getSelectedIndex()));
        Command open = new Command("Open", () -> {
            Dialogs.close(list);
            context.model().go(chosen.get().sceneFor(context.model().selection()), new Gesture("Formula"));
        });
        Command type = new Command("Type Your Own", () -> {
            Dialogs.close(list);
            typeOwn.run();
        });
        Command delete = new Command("Delete", () -> {
            Dialogs.close(list);
            delete(Objects.requireNonNull(chosen.get().kept));
        });
        JLabel about = Controls.named(new JLabel(" "), "About the formula");
        list.addListSelectionListener(event -> {
            about.setText(describe(chosen.get().kind));
            delete.setEnabled(chosen.get().kept != null);
        });
        list.setSelectedIndex(Math.max(
                0,
                choices.stream()
                        .map(Choice::kind)
                        .toList()
                        .indexOf(context.fractal().kind())));
        Dialogs.onDoubleClick(list, open);
        JPanel content = new JPanel(new MigLayout("insets 0, wrap", "[grow, fill]", "[grow, fill][]"));
        content.add(list.inScrollPane(3.6), "wmin 0, hmin 0");
        content.add(about, "w 0:0:");
        JDialog dialog = Dialogs.create(
                owner,
                TITLE,
                content,
                "Cancel",
                own.isEmpty() ? new Command[] {open, type} : new Command[] {open, type, delete});
        thumbnails.renderMissing(List.copyOf(choices), dialog, list);
        SwingUtilities.invokeLater(() -> list.ensureIndexIsVisible(list.getSelectedIndex()));
        Dialogs.show(dialog);
    }

    private static String describe(Named kind) {
        if (kind instanceof FormulaText formula) {
            return Texts.plain(
                    formula.description().isEmpty() ? formula.text().replace("\n", ";  ") : formula.description());
        }
        return "A figure that is built by repeating a shape.";
    }

    private void delete(Scene kept) {
        if (context.attempt(() -> store.delete(kept))) {
            context.banner()
                    .guard(
                            "Deleted the formula “" + kept.fractal().kind().title() + "”.",
                            new Command("Undo", () -> context.attempt(() -> store.restore(kept))));
        }
    }

    /** Keeps the formula on show, with its parameters and view, under a name that the user gives. */
    public void keep() {
        if (context.fractal() instanceof Formula formula) {
            String suggestion = Catalogue.ALL.contains(formula.text())
                    ? "My " + formula.text().name()
                    : formula.text().title();
            Dialogs.askName(owner, "Keep Formula", suggestion).ifPresent(name -> keep(formula, name));
        }
    }

    private void keep(Formula formula, String name) {
        FormulaText named = formula.text().named(name);
        Selection layer = context.model().selection();
        Scene scene = layer.alone().withFractal(formula.withText(named));
        if (store.list().stream().anyMatch(kept -> kept.fractal().kind().key().equals(named.key()))
                && Dialogs.ask(
                                owner,
                                "Keep Formula",
                                "You have a formula named “" + name + "”. Replace it?",
                                "Replace",
                                "Cancel")
                        != 0) {
            return;
        }
        if (context.attempt(() -> store.save(scene))) {
            // Under its new name it is still the formula of the layers that shared it.
            Scene renamed = layer.followsBottom()
                    ? layer.scene().withFractal(scene.fractal())
                    : layer.withFractal(scene.fractal());
            context.model().adjust(renamed, new Gesture("Name Formula"));
            context.banner().notice("Kept “" + name + "” under Formulas.");
        }
    }
}
