package cardioid.ui.dialog;

import cardioid.model.InvalidInputException;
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
import javax.swing.SwingUtilities;

/** The stops that the user has lined up. Each change is kept for the next run. The event thread owns it. */
final class TourDraft {
    static final String SHELF = "Earlier Tours";

    private static final String REPLACED = "This tour replaced yours, which is kept under More, in " + SHELF + ".";
    private static final String DISPLACED = "Another window's tour is kept under More, in " + SHELF + ".";

    private final Context context;
    private final KeptTours store;
    private final Consumer<Integer> onChange;
    private List<Tour.Stop> stops;

    /** The stops as they came from a file. Until they are changed, they need no place on the shelf. */
    private List<Tour.Stop> asOpened = List.of();

    /** The message that offers to undo the last change, or an empty string. */
    private String undoOffer = "";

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

    /** @param onChange is told which stop to select */
    TourDraft(Context context, Consumer<Integer> onChange) {
        this.context = context;
        this.onChange = onChange;
        store = new KeptTours(context.state());
        stops = store.load();
    }

    List<Tour.Stop> stops() {
        return stops;
    }

    private Outcome change(int selected, Consumer<List<Tour.Stop>> edit) {
        List<Tour.Stop> next = new ArrayList<>(stops);
        edit.accept(next);
        return set(next, selected, store::save);
    }

    /** A tour that no file could hold is refused. One that the disk will not take is shown, with a warning. */
    private Outcome set(List<Tour.Stop> next, int selected, Saving saving) {
        assert SwingUtilities.isEventDispatchThread();
        context.banner().withdraw(warning);
        Outcome outcome = Outcome.SAVED;
        try {
            saving.save(next).ifPresent(this::offerToAppend);
        } catch (InvalidInputException tooLarge) {
            context.report(tooLarge);
            return Outcome.REFUSED;
        } catch (IOException failure) {
            warning = "The tour will not be remembered: " + failure.getMessage() + ".";
            context.banner().guard(warning, null);
            outcome = Outcome.ONLY_SHOWN;
        }
        // An older offer would take this change back too.
        context.banner().withdraw(undoOffer);
        stops = List.copyOf(next);
        onChange.accept(Math.min(selected, stops.size() - 1));
        return outcome;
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
        if (change(index, list -> list.remove(index)) != Outcome.REFUSED) {
            offerUndo("The stop was removed.", before, index);
        }
    }

    void clear() {
        List<Tour.Stop> before = stops;
        if (change(0, List::clear) != Outcome.REFUSED) {
            offerUndo("The tour was cleared.", before, 0);
        }
    }

    /** Shows the stops of a tour file. */
    void open(List<Tour.Stop> others) {
        if (!others.equals(stops) && replace(others) != Outcome.REFUSED) {
            asOpened = others;
        }
    }

    private Outcome replace(List<Tour.Stop> others) {
        List<Tour.Stop> before = stops;
        boolean isUsersWork = !before.isEmpty() && !before.equals(asOpened);
        Outcome outcome = set(others, 0, isUsersWork ? next -> store.saveInstead(before, next) : store::saveOver);
        if (outcome != Outcome.REFUSED && !before.isEmpty()) {
            boolean shelved = isUsersWork && outcome == Outcome.SAVED;
            offerUndo(shelved ? REPLACED : "This tour replaced the one that you had.", before, 0);
        }
        return outcome;
    }

    private void offerUndo(String message, List<Tour.Stop> before, int selected) {
        undoOffer = message;
        context.banner().guard(message, new Command("Undo", () -> set(before, selected, store::saveOver)));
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
        stops.forEach(missing::remove);
        return change(stops.size(), list -> list.addAll(missing));
    }

    List<KeptTours.Shelved> shelf() {
        return store.shelf();
    }

    /** Swaps it with the tour on the strip. */
    void restore(KeptTours.Shelved tour) {
        take(tour, theirs -> {
            Outcome outcome = replace(theirs);
            asOpened = List.of();
            // An undo would drop the tour, which has left the shelf. Swapping again does the same without loss.
            if (outcome == Outcome.SAVED) {
                context.banner().withdraw(undoOffer);
            }
            return outcome;
        });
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
