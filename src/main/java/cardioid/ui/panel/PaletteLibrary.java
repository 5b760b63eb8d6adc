package cardioid.ui.panel;

import cardioid.color.Palettes;
import cardioid.model.edit.Gesture;
import cardioid.model.layer.Palette;
import cardioid.state.UserPalettes;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The palettes on offer: the built-in ones, the user's, and the scene's own if it is neither. */
public final class PaletteLibrary {
    private final Context context;
    private final UserPalettes store;
    private final List<Runnable> listeners = new ArrayList<>();
    private List<Palette> own = List.of();

    public PaletteLibrary(Context context) {
        this.context = context;
        store = new UserPalettes(context.state());
        new Task<>((cancel, progress) -> store.list(), this::setOwn, context::report).start();
    }

    private void setOwn(List<Palette> palettes) {
        own = palettes;
        listeners.forEach(Runnable::run);
    }

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public List<Palette> all() {
        return Stream.of(Palettes.ALL, own, List.of(context.colors().palette()))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    public boolean isOwn(Palette palette) {
        return own.contains(palette);
    }

    public void choose(Palette palette) {
        choose(palette, new Gesture("Palette"));
    }

    public void choose(Palette palette, Gesture gesture) {
        context.changeColors(colors -> Palettes.choose(colors, palette), gesture);
    }

    /** The palette so many places on in the list. */
    public void chooseNext(int places) {
        List<Palette> all = all();
        choose(all.get(Math.floorMod(all.indexOf(context.colors().palette()) + places, all.size())));
    }

    /** Keeps and chooses the palette. It takes the place of the one that it was edited from if it has that name. */
    public void keep(Palette palette, @Nullable Palette editedFrom, Gesture gesture) {
        choose(palette, gesture);
        context.attempt(() -> {
            choose(editedFrom == null ? store.add(palette) : store.replace(editedFrom, palette), gesture);
            setOwn(store.list());
        });
    }

    public void delete(Palette palette) {
        context.attempt(() -> {
            try {
                store.delete(palette);
            } finally {
                setOwn(store.list());
            }
            choose(Palettes.DEFAULT);
            context.banner()
                    .guard(
                            "Deleted the palette “" + palette.name() + "”.",
                            new Command("Undo", () -> keep(palette, null, new Gesture("Palette"))));
        });
    }
}
