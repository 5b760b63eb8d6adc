package cardioid.format;

import cardioid.format.foreign.Library;
import cardioid.format.text.Entry;
import cardioid.model.ImageSize;
import cardioid.model.InvalidInputException;
import cardioid.model.Palette;
import cardioid.model.Scene;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The entries of all the files in a folder. */
final class Folder {
    private static final int MAX_FILES = 10_000;

    /** Files with these names are listed even if they cannot be read, so that they can say why. */
    private static final String KNOWN_NAMES = "(?is).*\\.(?:par|frm|kfr|kfp|xpf|toml|upr|ugr|ggr|map)";

    /** An entry under a name that includes its file's, so that entries of different files can be told apart. */
    private record Renamed(String name, Entry entry) implements Entry {
        @Override
        public Opened open(Scene current, ImageSize size) {
            return entry.open(current, size);
        }

        @Override
        public Entry original() {
            return entry;
        }

        @Override
        public Optional<String> fault() {
            return entry.fault();
        }

        @Override
        public boolean hasView() {
            return entry.hasView();
        }

        @Override
        public Optional<Palette> palette() {
            return entry.palette();
        }
    }

    private Folder() {}

    /** In the order of the files' names. Folders within it are left out. */
    static List<Entry> entries(Path folder, Library library) throws IOException {
        try (Stream<Path> listed = Files.list(folder)) {
            List<Path> files =
                    listed.filter(Files::isRegularFile).limit(MAX_FILES + 1).toList();
            if (files.size() > MAX_FILES) {
                throw new InvalidInputException("there are more than 10,000 files in it").at(folder.toString());
            }
            return files.stream()
                    .sorted(Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER))
                    .flatMap(file -> entriesOf(file, library))
                    .toList();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    private static Stream<Entry> entriesOf(Path file, Library library) {
        String name = String.valueOf(file.getFileName());
        try {
            List<Entry> entries = Document.read(file, library).entries();
            return entries.stream()
                    .map(entry -> new Renamed(entries.size() == 1 ? name : entry.name() + " in " + name, entry));
        } catch (InvalidInputException unreadable) {
            // The stand-in is an entry that throws the fault when it is opened.
            return !name.matches(KNOWN_NAMES)
                    ? Stream.empty()
                    : Stream.of(new Entry.Colors(name, () -> {
                        throw unreadable;
                    }));
        }
    }
}
