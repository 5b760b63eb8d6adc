package cardioid.ui.dialog;

import cardioid.color.Gradient;
import cardioid.model.InvalidInputException;
import cardioid.model.edit.Gesture;
import cardioid.model.layer.Palette;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A gradient's stops while they are edited, one of which is selected. They stay in order. */
final class StopEditor {
    /** Hears of what the user does to the stops. */
    interface Listener {
        void edited(Gesture gesture);

        void selected();
    }

    static final String ADD = "Add Stop";
    static final String MOVE = "Move Stop";

    /** A palette with more, as imported ones have, is thinned to this many so that each can be grabbed. */
    private static final int MAX_STOPS_SHOWN = 32;

    private final List<Palette.Stop> stops = new ArrayList<>();
    private final Listener listener;
    private int selected;

    StopEditor(Palette palette, Listener listener) {
        this.listener = listener;
        stops.addAll(editableStops(palette));
    }

    private static List<Palette.Stop> editableStops(Palette palette) {
        if (palette.stops().size() <= MAX_STOPS_SHOWN) {
            return palette.stops();
        }
        Gradient gradient = new Gradient(palette);
        double gaps = MAX_STOPS_SHOWN - (palette.isOpen() ? 1 : 0);
        return IntStream.range(0, MAX_STOPS_SHOWN)
                .mapToObj(index -> stopAt(index / gaps, gradient))
                .toList();
    }

    private static Palette.Stop stopAt(double position, Gradient gradient) {
        return new Palette.Stop(position, gradient.at(position), Math.rint(1000 * gradient.opacityAt(position)) / 1000);
    }

    /** Takes over the stops that an undo has left, and selects one that it changed. */
    void reset(List<Palette.Stop> others) {
        selected = IntStream.range(0, others.size())
                .filter(index -> !stops.contains(others.get(index)))
                .findFirst()
                .orElse(Math.min(selected, others.size() - 1));
        stops.clear();
        stops.addAll(others);
        listener.selected();
    }

    Palette palette(String name) {
        return new Palette(name, stops);
    }

    List<Palette.Stop> stops() {
        return Collections.unmodifiableList(stops);
    }

    int selectedIndex() {
        return selected;
    }

    Palette.Stop selected() {
        return stops.get(selected);
    }

    void select(int index) {
        selected = Math.floorMod(index, stops.size());
        listener.selected();
    }

    /** The new stop has the colour that was there, so adding one changes nothing yet. */
    void add(double position, Gesture gesture) {
        insert(stopAt(position, new Gradient(palette(""))), gesture);
    }

    /** Halfway to the next stop. */
    void addAfterSelected() {
        double next = selected + 1 < stops.size() ? stops.get(selected + 1).position() : 1;
        add((selected().position() + next) / 2, new Gesture(ADD));
    }

    void moveTo(double position, Gesture gesture) {
        if (!(position >= 0 && position <= 1)) {
            throw new InvalidInputException("the position must be from 0 to 1");
        }
        Palette.Stop moved = stops.remove(selected);
        insert(new Palette.Stop(position, moved.rgb(), moved.opacity()), gesture);
    }

    void recolor(int rgb, Gesture gesture) {
        stops.set(
                selected,
                new Palette.Stop(selected().position(), rgb, selected().opacity()));
        listener.edited(gesture.named("Stop Colour"));
    }

    void setOpacity(double opacity, Gesture gesture) {
        if (!(opacity >= 0 && opacity <= 1)) {
            throw new InvalidInputException("the opacity must be from 0 to 1");
        }
        stops.set(selected, new Palette.Stop(selected().position(), selected().rgb(), opacity));
        listener.edited(gesture.named("Stop Opacity"));
    }

    boolean canDelete() {
        return stops.size() > 2;
    }

    void delete() {
        if (canDelete()) {
            stops.remove(selected);
            selected = Math.min(selected, stops.size() - 1);
            listener.edited(new Gesture("Delete Stop"));
        }
    }

    private void insert(Palette.Stop stop, Gesture gesture) {
        selected = (int) stops.stream()
                .filter(other -> other.position() <= stop.position())
                .count();
        stops.add(selected, stop);
        listener.edited(gesture);
    }
}
