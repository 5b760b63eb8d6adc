package cardioid.ui.dialog;

import cardioid.color.Gradient;
import cardioid.model.InvalidInputException;
import cardioid.model.layer.Palette;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A gradient's stops while they are edited, one of which is selected. They stay in order. */
final class StopEditor {
    /** A palette with more, as imported ones have, is thinned to this many so that each can be grabbed. */
    private static final int MAX_STOPS_SHOWN = 32;

    private final List<Palette.Stop> stops = new ArrayList<>();
    private final Runnable onChange;
    private int selected;

    StopEditor(Palette palette, Runnable onChange) {
        this.onChange = onChange;
        if (palette.stops().size() <= MAX_STOPS_SHOWN) {
            stops.addAll(palette.stops());
        } else {
            Gradient gradient = new Gradient(palette);
            for (int i = 0; i < MAX_STOPS_SHOWN; i++) {
                double position = (double) i / (MAX_STOPS_SHOWN - (palette.isOpen() ? 1 : 0));
                stops.add(new Palette.Stop(position, gradient.at(position)));
            }
        }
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
        onChange.run();
    }

    /** The new stop has the colour that was there, so adding one changes nothing yet. */
    void add(double position) {
        insert(new Palette.Stop(position, new Gradient(palette("")).at(position)));
    }

    /** Halfway to the next stop. */
    void addAfterSelected() {
        double next = selected + 1 < stops.size() ? stops.get(selected + 1).position() : 1;
        add((selected().position() + next) / 2);
    }

    void moveTo(double position) {
        if (!(position >= 0 && position <= 1)) {
            throw new InvalidInputException("the position must be from 0 to 1");
        }
        insert(new Palette.Stop(position, stops.remove(selected).rgb()));
    }

    void recolor(int rgb) {
        stops.set(selected, new Palette.Stop(selected().position(), rgb));
        onChange.run();
    }

    boolean canDelete() {
        return stops.size() > 2;
    }

    void delete() {
        if (canDelete()) {
            stops.remove(selected);
            select(Math.min(selected, stops.size() - 1));
        }
    }

    private void insert(Palette.Stop stop) {
        int index = (int) stops.stream()
                .filter(other -> other.position() <= stop.position())
                .count();
        stops.add(index, stop);
        select(index);
    }
}
