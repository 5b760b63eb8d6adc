package cardioid.ui.dialog;

import cardioid.model.Scene;
import cardioid.model.Tour;
import cardioid.state.LastRun;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The stops that the user has lined up. Each change is kept for the next run. The event thread owns it. */
final class TourDraft {
    private final Context context;
    private final LastRun store;
    private final Consumer<Integer> onChange;
    private List<Tour.Stop> stops;

    /** The message that offers to undo the last change, or an empty string. */
    private String undoOffer = "";

    /** @param onChange is told which stop to select */
    TourDraft(Context context, Consumer<Integer> onChange) {
        this.context = context;
        this.onChange = onChange;
        store = new LastRun(context.state());
        stops = store.tourStops();
    }

    List<Tour.Stop> stops() {
        return stops;
    }

    private void change(int selected, Consumer<List<Tour.Stop>> edit) {
        List<Tour.Stop> next = new ArrayList<>(stops);
        edit.accept(next);
        if (next.size() > Tour.MAX_STOPS) {
            context.banner().error("a tour may have at most " + Tour.MAX_STOPS + " stops");
            return;
        }
        // An older offer would take this change back too.
        if (context.banner().message().equals(undoOffer)) {
            context.banner().dismiss();
        }
        stops = List.copyOf(next);
        context.attempt(() -> store.save(stops));
        onChange.accept(Math.min(selected, stops.size() - 1));
    }

    void insert(int index, Scene scene) {
        change(index, list -> list.add(index, Tour.stopAfter(list.subList(0, index), scene)));
    }

    void edit(int index, UnaryOperator<Tour.Stop> edit) {
        change(index, list -> list.set(index, edit.apply(list.get(index))));
    }

    void move(int index, int step) {
        change(index + step, list -> Collections.swap(list, index, index + step));
    }

    void remove(int index) {
        List<Tour.Stop> before = stops;
        change(index, list -> list.remove(index));
        offerUndo("The stop was removed.", before, index);
    }

    void replace(List<Tour.Stop> others) {
        List<Tour.Stop> before = stops;
        set(others, 0);
        if (!before.isEmpty() && !before.equals(others)) {
            offerUndo(
                    others.isEmpty() ? "The tour was cleared." : "This tour replaced the one that you had.", before, 0);
        }
    }

    private void set(List<Tour.Stop> others, int selected) {
        change(selected, list -> {
            list.clear();
            list.addAll(others);
        });
    }

    private void offerUndo(String message, List<Tour.Stop> before, int selected) {
        undoOffer = message;
        context.banner().offer(message, new Command("Undo", () -> set(before, selected)));
    }
}
