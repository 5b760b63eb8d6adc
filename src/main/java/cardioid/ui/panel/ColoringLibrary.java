package cardioid.ui.panel;

import cardioid.model.Named;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.InsideOnly;
import cardioid.model.edit.StepNames;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Paint;
import cardioid.state.UserColorings;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The colourings on offer: the built-in ones, and then those that the user has kept. */
public final class ColoringLibrary {
    private final Context context;
    private final UserColorings store;
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<Consumer<Named>> choiceListeners = new ArrayList<>();
    private List<Coloring> own = List.of();

    public ColoringLibrary(Context context) {
        this.context = context;
        store = new UserColorings(context.state());
        new Task<>((cancel, progress) -> store.list(), this::setOwn, context::report).start();
    }

    private void setOwn(List<Coloring> colorings) {
        own = colorings;
        listeners.forEach(Runnable::run);
    }

    /** The listener hears when the list changes. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** The listener hears each choice of the user's, even one that changes nothing. */
    void onChoice(Consumer<Named> listener) {
        choiceListeners.add(listener);
    }

    public List<Named> all() {
        return Stream.concat(ColorSettings.choices().stream(), own.stream()).toList();
    }

    /** The one of {@link #all} that the selected layer has. */
    public Named current() {
        return choiceIn(context.colors());
    }

    Named choiceIn(ColorSettings colors) {
        return ownIn(colors).<Named>map(kept -> kept).orElseGet(() -> builtInOf(colors));
    }

    public Optional<Coloring> currentOwn() {
        return ownIn(context.colors());
    }

    /** A kept one stays the choice while its parameters are dragged, unless a built-in one has the same text. */
    private Optional<Coloring> ownIn(ColorSettings colors) {
        Coloring shown = colors.adjustable();
        if (shown == null) {
            return Optional.empty();
        }
        boolean isBuiltIn = builtInOf(colors) instanceof Coloring;
        return own.stream()
                .filter(kept -> kept.equals(shown)
                        || (!isBuiltIn && (kept.text().equals(shown.text()) || InsideOnly.isMadeFrom(shown, kept))))
                .max(Comparator.<Coloring, Boolean>comparing(shown::equals)
                        .thenComparing(kept -> kept.name().equals(shown.name())));
    }

    private static Named builtInOf(ColorSettings colors) {
        Coloring shown = colors.coloring();
        for (Coloring named : Coloring.NAMED) {
            if (shown != null && InsideOnly.isMadeFrom(shown, named)) {
                return named;
            }
        }
        return colors.choice();
    }

    public void choose(Named choice) {
        context.model()
                .adjust(
                        InsideOnly.choose(context.model().selection(), choice),
                        new Gesture(StepNames.of(Paint.SOURCE)));
        choiceListeners.forEach(listener -> listener.accept(choice));
    }

    /** It takes the place of any that has its name, and the user is offered that one back. */
    public void keep(Coloring named) {
        Optional<Coloring> replaced = store.find(named.name()).filter(old -> !old.equals(named));
        if (!change(() -> store.save(named))) {
            return;
        }
        if (replaced.isPresent()) {
            context.banner()
                    .guard(
                            "Replaced the colouring “" + replaced.get().name() + "”.",
                            new Command(
                                    "Undo",
                                    () -> change(() -> {
                                        store.delete(named);
                                        store.restore(replaced.get());
                                    })));
        } else {
            context.banner().notice("Kept “" + named.name() + "”. It is now in the list under Colour by.");
        }
    }

    /** The picture keeps it, as a typed colouring. */
    public void delete(Coloring kept) {
        if (change(() -> store.delete(kept))) {
            context.banner()
                    .guard(
                            "Deleted the colouring “" + kept.name() + "”.",
                            new Command("Undo", () -> change(() -> store.restore(kept))));
        }
    }

    private boolean change(Context.FileWork work) {
        boolean done = context.attempt(work);
        setOwn(store.list());
        return done;
    }
}
