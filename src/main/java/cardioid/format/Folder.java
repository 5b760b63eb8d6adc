package cardioid.format;

import cardioid.format.foreign.fractint.Library;
import cardioid.format.text.Entry;
import cardioid.model.InvalidInputException;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;

/** The entries of all the files in a folder, or in the tree below it. */
final class Folder {
    private static final int MAX_FILES = 10_000;

    /** Files with these names are listed even if they cannot be read, so that they can say why. */
    private static final String KNOWN_NAMES = "(?is).*\\.(?:par|frm|kfr|kfp|xpf|toml|upr|ugr|ggr|map|fct|cpt)";

    private static final Comparator<Path> BY_PATH = Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER);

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

    /** Stands in for a file or a folder, and throws its fault when it is opened. */
    private record Unreadable(String name, InvalidInputException cause) implements Entry {
        @Override
        public Opened open(Scene current, ImageSize size) {
            throw cause;
        }

        @Override
        public boolean hasView() {
            return false;
        }

        @Override
        public Optional<Palette> palette() {
            throw cause;
        }
    }

    private final Path root;
    private final Library library;
    private final Runnable checkpoint;

    /** By their real paths, so that a link cannot lead round in a circle, or to the same files twice. */
    private final Set<Path> visited = new HashSet<>();

    private int listed;

    private Folder(Path root, Library library, Runnable checkpoint) {
        this.root = root;
        this.library = library;
        this.checkpoint = checkpoint;
    }

    /**
     * In the order of the files' paths. The folders within it count only if its own files give nothing.
     *
     * @param checkpoint runs between files, and cancels the reading by throwing
     */
    static List<Entry> entries(Path root, Library library, Runnable checkpoint) throws IOException {
        Folder folder = new Folder(root, library, checkpoint);
        List<Path> children = folder.childrenOf(root);
        List<Entry> entries = folder.entriesOf(children);
        if (entries.stream().allMatch(Unreadable.class::isInstance)) {
            entries.addAll(folder.entriesBelow(children));
        }
        return List.copyOf(entries);
    }

    /** Lists everything before it reads anything, so that a tree that is too large is refused at once. */
    private List<Entry> entriesBelow(List<Path> children) {
        List<Path> found = new ArrayList<>();
        List<Entry> unlisted = new ArrayList<>();
        Queue<Path> waiting = new ArrayDeque<>(foldersAmong(children));
        for (Path folder = waiting.poll(); folder != null; folder = waiting.poll()) {
            try {
                List<Path> within = childrenOf(folder);
                found.addAll(within);
                waiting.addAll(foldersAmong(within));
            } catch (IOException failure) {
                String cause = FileErrors.describe(failure);
                unlisted.add(
                        new Unreadable(nameOf(folder), new InvalidInputException(cause).at("cannot read " + folder)));
            }
        }
        List<Entry> entries = entriesOf(found);
        entries.addAll(unlisted);
        return entries;
    }

    /** Hidden ones, such as .git, are left out. */
    private static List<Path> foldersAmong(List<Path> paths) {
        return paths.stream()
                .filter(path -> Files.isDirectory(path)
                        && !String.valueOf(path.getFileName()).startsWith("."))
                .sorted(BY_PATH)
                .toList();
    }

    private List<Path> childrenOf(Path folder) throws IOException {
        List<Path> children = new ArrayList<>();
        if (!visited.add(folder.toRealPath())) {
            return children;
        }
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            for (Path child : listing) {
                checkpoint.run();
                if (++listed > MAX_FILES) {
                    throw new InvalidInputException("there are more than 10,000 files and folders in it")
                            .at(root.toString());
                }
                children.add(child);
            }
        } catch (DirectoryIteratorException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
        return children;
    }

    private List<Entry> entriesOf(List<Path> paths) {
        List<Entry> entries = new ArrayList<>();
        for (Path path : paths.stream().sorted(BY_PATH).toList()) {
            checkpoint.run();
            if (Files.isRegularFile(path)) {
                entries.addAll(entriesOf(path));
            }
        }
        return entries;
    }

    private List<Entry> entriesOf(Path file) {
        String name = nameOf(file);
        try {
            List<Entry> entries = Document.read(file, library).entries();
            return entries.stream()
                    .<Entry>map(entry -> new Renamed(entries.size() == 1 ? name : entry.name() + " in " + name, entry))
                    .toList();
        } catch (InvalidInputException fault) {
            return name.matches(KNOWN_NAMES) ? List.of(new Unreadable(name, fault)) : List.of();
        }
    }

    /** The same on every system, so that --entry is too. */
    private String nameOf(Path path) {
        return root.relativize(path).toString().replace(root.getFileSystem().getSeparator(), "/");
    }
}
