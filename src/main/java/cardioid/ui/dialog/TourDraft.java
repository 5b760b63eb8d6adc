package cardioid.ui.dialog;

import cardioid.model.InvalidInputException;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.Undoable;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import cardioid.state.KeptTours;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The stops that the user has lined up. Each change is a step to undo, and is kept for the next run. */
final class TourDraft implements Undoable<TourDraft.Lineup> {
    static final String SHELF = "Earlier Tours";

    private static final String REPLACED = "This tour replaced yours, which is kept under More, in " + SHELF + ".";
    private static final String DISPLACED = "Another window's tour is kept under More, in " + SHELF + ".";

    /**
     * @param selected the stop to select when these are shown
     * @param asOpened the stops as they came from a file. Until they are changed, they need no place on the shelf.
     * @param takenOffShelf how many tours have left the shelf to get here
     */
    record Lineup(List<Tour.Stop> stops, int selected, List<Tour.Stop> asOpened, int takenOffShelf) {
        Lineup {
            stops = List.copyOf(stops);
        }

        Lineup with(List<Tour.Stop> others, int newSelected) {
            return new Lineup(others, newSelected, asOpened, takenOffShelf);
        }
    }

    private final Context context;
    private final KeptTours store;
    private final Consumer<Integer> onChange;
    private final Runnable onUndo;
    private Lineup lineup;

    /** The message that says that the stops are not on disk, or an empty string. */
    private String warning = "";

    /** One of the store's ways to save. */
    private interface Saving {
        Optional<KeptTours.Shelved> save(List<Tour.Stop> stops) throws IOException;
    }

    /** What became of a change. */
    private enum Outcome {
        SAVED,
        ONLY_SHOWN,
        REFUSED
    }

    /**
     * @param onChange is told which stop to select
     * @param onUndo runs when undo or redo has changed the stops
     */
    TourDraft(Context context, Consumer<Integer> onChange, Runnable onUndo) {
        this.context = context;
        this.onChange = onChange;
        this.onUndo = onUndo;
        store = new KeptTours(context.state());
        lineup = new Lineup(store.load(), 0, List.of(), 0);
    }

    List<Tour.Stop> stops() {
        return lineup.stops;
    }

    @Override
    public Lineup state() {
        return lineup;
    }

    /** A tour that came off the shelf goes back there, since the next change would leave no way to redo it. */
    @Override
    public void restore(Lineup other) {
        List<Tour.Stop> shown = stops();
        show(
                other,
                other.takenOffShelf < lineup.takenOffShelf ? next -> store.saveInstead(shown, next) : store::saveOver);
        onUndo.run();
    }

    @Override
    public String nameOfChangeFrom(Lineup earlier) {
        return "Edit Tour";
    }

    /** The stop at {@code from} is selected if the change is undone, and the one at {@code to} now. */
    private void change(String name, int from, int to, Consumer<List<Tour.Stop>> edit) {
        List<Tour.Stop> next = new ArrayList<>(stops());
        edit.accept(next);
        if (!next.equals(stops())) {
            lineup = lineup.with(stops(), from);
            step(lineup.with(next, to), store::save, new Gesture(name));
        }
    }

    private Outcome step(Lineup next, Saving saving, Gesture gesture) {
        Lineup before = lineup;
        Outcome outcome = show(next, saving);
        if (outcome != Outcome.REFUSED) {
            context.model().steps().record(this, before, gesture);
        }
        return outcome;
    }

    /** A tour that no file could hold is refused. One that the disk will not take is shown, with a warning. */
    private Outcome show(Lineup next, Saving saving) {
        context.banner().withdraw(warning);
        Outcome outcome = Outcome.SAVED;
        try {
            saving.save(next.stops).ifPresent(this::offerToAppend);
        } catch (InvalidInputException tooLarge) {
            context.report(tooLarge);
            return Outcome.REFUSED;
        } catch (IOException failure) {
            warning = "The tour will not be remembered: " + failure.getMessage() + ".";
            context.banner().guard(warning, null);
            outcome = Outcome.ONLY_SHOWN;
        }
        context.banner().withdraw(REPLACED);
        lineup = next;
        onChange.accept(Math.min(next.selected, next.stops.size() - 1));
        return outcome;
    }

    void insert(int index, Scene scene) {
        change(
                "Add Tour Stop",
                Math.max(0, index - 1),
                index,
                list -> list.add(index, Tour.stopAfter(list.subList(0, index), scene)));
    }

    void edit(String name, int index, UnaryOperator<Tour.Stop> edit) {
        change(name, index, index, list -> list.set(index, edit.apply(list.get(index))));
    }

    void move(int index, int step) {
        change("Move Tour Stop", index, index + step, list -> Collections.swap(list, index, index + step));
    }

    void remove(int index) {
        change("Remove Tour Stop", index, index, list -> list.remove(index));
    }

    void clear() {
        change("Clear Tour", 0, 0, List::clear);
    }

    /** Shows the stops of a tour file. */
    void open(List<Tour.Stop> others, Gesture opening) {
        boolean shelves = isUsersWork();
        if (!others.equals(stops())
                && replace(new Lineup(others, 0, others, lineup.takenOffShelf), opening) == Outcome.SAVED
                && shelves) {
            context.banner().guard(REPLACED, null);
        }
    }

    private boolean isUsersWork() {
        return !stops().isEmpty() && !stops().equals(lineup.asOpened);
    }

    private Outcome replace(Lineup other, Gesture gesture) {
        List<Tour.Stop> before = stops();
        return step(other, isUsersWork() ? next -> store.saveInstead(before, next) : store::saveOver, gesture);
    }

    /** The messages about the shelf would cover a playing tour's captions, and what they offer stays on the shelf. */
    void withdrawShelfOffers() {
        context.banner().withdraw(REPLACED);
        context.banner().withdraw(DISPLACED);
    }

    private void offerToAppend(KeptTours.Shelved tour) {
        context.banner().guard(DISPLACED, new Command("Add Its Stops", () -> take(tour, this::append)));
    }

    /** Both tours may have grown from one, whose stops are not added a second time. */
    private Outcome append(List<Tour.Stop> theirs) {
        List<Tour.Stop> missing = new ArrayList<>(theirs);
        stops().forEach(missing::remove);
        List<Tour.Stop> both = Stream.concat(stops().stream(), missing.stream()).toList();
        return step(
                new Lineup(both, stops().size(), lineup.asOpened, lineup.takenOffShelf + 1),
                store::save,
                new Gesture("Add Tour Stops"));
    }

    List<KeptTours.Shelved> shelf() {
        return store.shelf();
    }

    /** Swaps it with the tour on the strip. */
    void swapWith(KeptTours.Shelved tour) {
        take(
                tour,
                theirs ->
                        replace(new Lineup(theirs, 0, List.of(), lineup.takenOffShelf + 1), new Gesture("Swap Tours")));
    }

    private void take(KeptTours.Shelved tour, Function<List<Tour.Stop>, Outcome> use) {
        List<Tour.Stop> theirs = store.stopsOf(tour);
        if (theirs.isEmpty()) {
            context.banner().error("that tour has changed since; look under More, in " + SHELF);
        } else if (use.apply(theirs) == Outcome.SAVED) {
            context.attempt(() -> store.takeOffShelf(tour));
        }
    }

    void close() {
        context.attempt(store::shelveUnlessCurrent);
    }
}
