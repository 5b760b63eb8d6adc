package cardioid.state;

import cardioid.color.Palettes;
import cardioid.format.SceneReader;
import cardioid.format.SceneWriter;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.layer.Palette;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The palettes that the user has made or imported. A name stands for one palette. */
public record UserPalettes(StateFolder state) {
    private static final String FOLDER = "palettes";

    public List<Palette> list() {
        return state.readAll(FOLDER, ".toml", UserPalettes::read).stream()
                .sorted(Comparator.comparing(Palette::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static Palette read(Path file) throws IOException {
        return new SceneReader(SourceText.read(file))
                .palette()
                .orElseThrow(() -> new InvalidInputException(file.getFileName() + " holds no palette"));
    }

    /**
     * Saves the palette and returns it as saved. If another palette has its name, a number is put before the name. If
     * that other has the same stops, it is returned and nothing is saved.
     */
    public Palette add(Palette palette) throws IOException {
        List<Palette> taken =
                Stream.concat(Palettes.ALL.stream(), list().stream()).toList();
        for (int number = 1; ; number++) {
            Palette named = new Palette(number == 1 ? palette.name() : number + ". " + palette.name(), palette.stops());
            Optional<Palette> holder = Palettes.find(taken, named.name());
            if (holder.isEmpty() && state.isFree(fileOf(named))) {
                write(named);
                return named;
            }
            if (holder.isPresent() && holder.get().stops().equals(palette.stops())) {
                return holder.get();
            }
        }
    }

    /**
     * Saves an edited palette in the place of the original, and returns it as saved. It is added instead if it has
     * another name, or if the original is not stored, as when another window has edited that too.
     */
    public Palette replace(Palette original, Palette edited) throws IOException {
        if (!original.name().equals(edited.name()) || !stored(original).equals(Optional.of(original))) {
            return add(edited);
        }
        write(edited);
        return edited;
    }

    private Optional<Palette> stored(Palette namesake) {
        return state.read(fileOf(namesake), UserPalettes::read);
    }

    private void write(Palette palette) throws IOException {
        state.write(fileOf(palette), SceneWriter.write(palette));
    }

    /** Refuses if another window has changed it, since adding this one again would not undo that. */
    public void delete(Palette palette) throws IOException {
        if (!stored(palette).orElse(palette).equals(palette)) {
            throw new IOException("another window has changed “" + palette.name() + "”, so it was not deleted");
        }
        state.delete(fileOf(palette));
    }

    private Path fileOf(Palette palette) {
        return state.fileFor(FOLDER, Palettes.key(palette.name()));
    }
}
