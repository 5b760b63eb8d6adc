package cardioid.cli;

import cardioid.format.Document;
import cardioid.format.foreign.MissingFormulaException;
import cardioid.format.foreign.fractint.Library;
import cardioid.format.text.Entry;
import cardioid.model.InvalidInputException;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.state.FormulaFolders;
import cardioid.state.StateFolder;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The file, and the options that say which of its entries to take. */
final class FileOptions {
    /** If the first entry does not open, the message names some that do. Only so many are tried, to keep that quick. */
    private static final int MAX_TRIED = 200;

    final Option entry;

    private final Option file;
    private final Option folders;
    private final StateFolder state;
    private @Nullable Document document;

    FileOptions(Syntax syntax, StateFolder state) {
        this.state = state;
        file = Option.file(
                syntax, "FILE", "A scene, a PNG that holds one, another program's location, or a folder of those.");
        entry = Option.of(
                syntax,
                "--entry",
                "NAME",
                "Which location to take from a file that holds several. Default: the first.");
        folders = Option.repeatable(
                syntax, "--library", "FOLDER", "Look here too for the .frm and .map files that FILE names.");
    }

    @Nullable
    Document document() {
        if (document == null && file.isGiven()) {
            document = Document.readFileOrFolder(Option.toPath(file.text().orElseThrow()), library());
        }
        return document;
    }

    Library library() {
        List<Path> given = new ArrayList<>();
        folders.forEach(name -> {
            given.add(Option.toPath(name));
            if (!Files.isDirectory(Option.toPath(name))) {
                throw new InvalidInputException(InvalidInputException.quote(name) + " is not a folder");
            }
        });
        return new Library(() -> Stream.concat(given.stream(), new FormulaFolders(state).list().stream())
                .toList());
    }

    /** Whether the file holds several entries and none was named. */
    boolean leavesChoice() {
        Document opened = document();
        return opened != null && opened.entries().size() > 1 && !entry.isGiven();
    }

    /** Null if there is no file. */
    @Nullable
    Entry chosen() {
        Document opened = document();
        return opened == null ? null : opened.entry(entry.text().orElse(null)).original();
    }

    /** Opens the entry. If that fails, the message adds what the user can do: name a library, or pick another entry. */
    Entry.Opened open(Entry chosen, Scene defaults, ImageSize size) {
        try {
            return chosen.open(defaults, size);
        } catch (InvalidInputException invalid) {
            List<Entry> sound = !leavesChoice()
                    ? List.of()
                    : Objects.requireNonNull(document).entries().stream()
                            .limit(MAX_TRIED)
                            .filter(other -> other.fault().isEmpty())
                            .toList();
            throw new InvalidInputException(invalid.getMessage()
                    + (invalid instanceof MissingFormulaException ? "; name its folder with --library" : "")
                    + (sound.isEmpty() ? "" : ". These open with --entry: " + Document.names(sound)));
        }
    }

    /** A line for each entry: its number, its name, and why it cannot be drawn if it cannot, with tabs between. */
    void list(PrintWriter out) {
        Document opened = document();
        if (opened == null) {
            throw new InvalidInputException("--list needs a FILE");
        }
        int number = 0;
        for (Entry each : opened.entries()) {
            out.println(Stream.concat(Stream.of("#" + ++number, each.name()), each.fault().stream())
                    .map(field -> field.replaceAll("\\p{Cc}+", " "))
                    .collect(Collectors.joining("\t")));
        }
        out.flush();
    }
}
