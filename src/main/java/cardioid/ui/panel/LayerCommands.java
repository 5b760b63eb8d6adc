package cardioid.ui.panel;

import cardioid.color.Palettes;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.Selection;
import cardioid.model.edit.ViewportModel;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.setting.Values;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.ValueField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Action;

/** What can be done to the selected layer, from the menu and from the list. */
public final class LayerCommands {
    public final Command add = new Command("Add Layer", this::add).key("menu L");
    public final Command duplicate =
            new Command("Duplicate Layer", () -> edit("Duplicate Layer", Selection::duplicated)).key("menu J");
    public final Command delete = new Command("Delete Layer", () -> edit("Delete Layer", Selection::deleted));
    public final Command raise = new Command("Move Layer Up", () -> move(1)).key("alt UP");
    public final Command lower = new Command("Move Layer Down", () -> move(-1)).key("alt DOWN");
    public final Command selectAbove = new Command("Select Layer Above", () -> selectNext(1)).key("PAGE_UP");
    public final Command selectBelow = new Command("Select Layer Below", () -> selectNext(-1)).key("PAGE_DOWN");
    public final Command hide =
            Command.toggle("Hide Layer", false, on -> hideOrShow()).key("H");
    public final Command solo =
            Command.toggle("Solo Layer", false, this::setSolo).key("S");

    private final ViewportModel model;

    /** Which layers were hidden before the solo. It is empty once that is ended, or an eye is clicked. */
    private List<Boolean> hiddenBeforeSolo = List.of();

    public LayerCommands(ViewportModel model) {
        this.model = model;
        model.observe(scene -> show(model.selection()));
    }

    /** Whether there is anything for a list of layers to show. */
    public static boolean hasLayers(Scene scene) {
        return scene.layers().size() > 1 || !scene.layers().get(0).values().equals(Values.USUAL);
    }

    private void show(Selection layer) {
        int count = layer.scene().layers().size();
        Stream.of(add, duplicate).forEach(command -> command.setEnabled(count < Scene.MAX_LAYERS));
        Stream.of(delete, solo).forEach(command -> command.setEnabled(count > 1));
        Stream.of(raise, selectAbove).forEach(command -> command.setEnabled(layer.index() < count - 1));
        Stream.of(lower, selectBelow).forEach(command -> command.setEnabled(layer.index() > 0));
        hide.setEnabled(hasLayers(layer.scene()));
        hide.putValue(Action.SELECTED_KEY, layer.layer().get(Layer.HIDDEN));
        solo.putValue(Action.SELECTED_KEY, isSolo(layer) || soloLasts(layer.scene()));
    }

    /** A solo goes on while another layer is selected. */
    private boolean soloLasts(Scene scene) {
        return !hiddenBeforeSolo.isEmpty()
                && IntStream.range(0, scene.layers().size()).anyMatch(index -> isSolo(new Selection(scene, index)));
    }

    private static boolean isSolo(Selection layer) {
        List<Boolean> hidden = hiddenIn(layer.scene());
        return hidden.contains(true) && hidden.equals(hiddenIn(layer.solo()));
    }

    private static List<Boolean> hiddenIn(Scene scene) {
        return scene.layers().stream().map(layer -> layer.get(Layer.HIDDEN)).toList();
    }

    private void edit(String name, UnaryOperator<Selection> change) {
        edit(new Gesture(name), change);
    }

    /** A value that is still being typed was meant for the layer that is selected now. */
    private void edit(Gesture gesture, UnaryOperator<Selection> change) {
        ValueField.commitFocused();
        model.adjust(change.apply(model.selection()), gesture);
    }

    void select(int index) {
        ValueField.commitFocused();
        model.select(index);
    }

    private void selectNext(int step) {
        select(model.selection().index() + step);
    }

    private void move(int step) {
        moveTo(model.selection().index() + step, new Gesture());
    }

    void moveTo(int height, Gesture drag) {
        edit(drag.named("Move Layer"), layer -> layer.movedTo(height));
    }

    /** Grey stripes that shade what is below, and leave its colours and its inside as they are. */
    private void add() {
        ColorSettings stripes = ColorSettings.of(
                        Palettes.find(Palettes.ALL, "Grey").orElseThrow())
                .with(Paint.SOURCE, ColorSource.STRIPES)
                .with(Paint.INSIDE_OPACITY, 0);
        edit("Add Layer", layer -> layer.withAbove(Layer.of(null, stripes).with(Layer.BLEND, Blend.OVERLAY)));
    }

    private void hideOrShow() {
        hideOrShow(model.selection().index());
    }

    /** It need not be the selected layer. */
    void hideOrShow(int index) {
        Layer layer = model.scene().layers().get(index);
        boolean hidden = layer.get(Layer.HIDDEN);
        hiddenBeforeSolo = List.of();
        model.adjust(
                model.scene().withLayer(index, layer.with(Layer.HIDDEN, !hidden)),
                new Gesture(hidden ? "Show Layer" : "Hide Layer"));
    }

    private void setSolo(boolean on) {
        Scene scene = model.scene();
        if (on) {
            hiddenBeforeSolo = hiddenIn(scene);
            model.adjust(model.selection().solo(), new Gesture("Solo Layer"));
        } else {
            boolean fits =
                    hiddenBeforeSolo.size() == scene.layers().size() && !hiddenBeforeSolo.equals(hiddenIn(scene));
            List<Layer> layers = new ArrayList<>();
            for (Layer layer : scene.layers()) {
                layers.add(layer.with(Layer.HIDDEN, fits && hiddenBeforeSolo.get(layers.size())));
            }
            hiddenBeforeSolo = List.of();
            model.adjust(scene.withLayers(layers), new Gesture("End Solo"));
        }
        // The toggle has turned even if no layer had to.
        show(model.selection());
    }
}
