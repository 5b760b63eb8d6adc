package cardioid.state;

import cardioid.format.ColoringFile;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The colourings that the user has kept, each with the values that its parameters had. */
public record UserColorings(StateFolder state) {
    private static final String FOLDER = "colorings";
    private static final int LONGEST_NAME = 100;

    /** In the order of their names. */
    public List<Coloring> list() {
        return state.readAll(FOLDER, ".toml", UserColorings::read).stream()
                .sorted(Comparator.comparing(Coloring::key))
                .toList();
    }

    private static Coloring read(Path file) throws IOException {
        return ColoringFile.read(SourceText.read(file));
    }

    /** The one whose name has the same key, so that "Soft glow" and "soft-glow" are one name. */
    public Optional<Coloring> find(String name) {
        String key = Coloring.keyOf(name);
        return list().stream().filter(kept -> kept.key().equals(key)).findFirst();
    }

    /**
     * Adds it, or replaces the one that has its name.
     *
     * @throws InvalidInputException if the name is too long, or is that of a colouring that comes with the program
     */
    public void save(Coloring coloring) throws IOException {
        if (coloring.name().isBlank() || coloring.name().length() > LONGEST_NAME) {
            throw new InvalidInputException("a colouring's name must have from 1 to 100 characters");
        }
        if (ColorSettings.choiceNamed(coloring.key()).isPresent()) {
            throw new InvalidInputException("“" + coloring.name() + "” is a built-in colouring; choose another name");
        }
        state.write(fileOf(coloring), ColoringFile.write(coloring));
    }

    /** Refuses if another window has changed it, since restoring this one would not undo that. */
    public void delete(Coloring coloring) throws IOException {
        if (!state.read(fileOf(coloring), UserColorings::read).orElse(coloring).equals(coloring)) {
            throw new IOException("another window has changed “" + coloring.name() + "”, so it was not deleted");
        }
        state.delete(fileOf(coloring));
    }

    /** Brings back one that was deleted or replaced. If another has its name now, a number is put before the name. */
    public void restore(Coloring coloring) throws IOException {
        Coloring named = coloring;
        for (int number = 2; !state.isFree(fileOf(named)); number++) {
            named = coloring.named(number + ". " + coloring.name());
        }
        state.write(fileOf(named), ColoringFile.write(named));
    }

    private Path fileOf(Coloring coloring) {
        return state.fileFor(FOLDER, coloring.key());
    }
}
