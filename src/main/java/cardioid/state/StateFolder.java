package cardioid.state;

import cardioid.format.FileErrors;
import cardioid.format.Leftovers;
import cardioid.format.NewerFormatException;
import cardioid.format.PendingFile;
import cardioid.model.InvalidInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The folder in which things are kept between runs. Each thing has a file of its own, written whole or not at all.
 * Several running copies share it, so whoever replaces a file first looks at what it holds now. Any thread may use it.
 */
public final class StateFolder {
    private final Path root;
    private final Consumer<String> notices;

    /** Files that could not be read but may well be sound. Nothing is written over them. */
    private final Set<Path> leftAlone = ConcurrentHashMap.newKeySet();

    /** The folders that have been cleared of what killed runs left half written. */
    private final Set<Path> tidied = ConcurrentHashMap.newKeySet();

    /** @param notices hears what the user should know, such as that a file was set aside */
    public StateFolder(Path root, Consumer<String> notices) {
        this.root = root;
        this.notices = notices;
    }

    public Path root() {
        return root;
    }

    public Consumer<String> notices() {
        return notices;
    }

    /** The platform's usual place, unless CARDIOID_HOME names another. */
    public static Path usualPlace() {
        Path home = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return variable("CARDIOID_HOME").orElseGet(() -> {
            if (system.startsWith("windows")) {
                return variable("APPDATA")
                        .orElse(home.resolve("AppData/Roaming"))
                        .resolve("Cardioid");
            }
            return system.startsWith("mac")
                    ? home.resolve("Library/Application Support/Cardioid")
                    : variable("XDG_DATA_HOME")
                            .orElse(variable("HOME").orElse(home).resolve(".local/share"))
                            .resolve("cardioid");
        });
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    /**
     * Reads one file. It throws {@link InvalidInputException} if the content is damaged. An IOException means that the
     * file could not be reached, and may well be sound.
     */
    interface Reader<T> {
        T read(Path file) throws IOException;
    }

    /** Empty if the file is not there or not usable. Only one that is known to be damaged is renamed. */
    <T> Optional<T> read(Path file, Reader<T> reader) {
        try {
            if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
                return Optional.empty();
            }
            T value = reader.read(file);
            leftAlone.remove(file);
            return Optional.of(value);
        } catch (NewerFormatException newer) {
            leaveAlone(file, String.valueOf(newer.getMessage()));
        } catch (InvalidInputException damaged) {
            setAside(file, String.valueOf(damaged.getMessage()));
        } catch (IOException failure) {
            leaveAloneUnlessAbsent(file, failure);
        }
        return Optional.empty();
    }

    private void leaveAloneUnlessAbsent(Path file, IOException failure) {
        // If a plain file stands where a parent folder should be, the file is absent too, though the error is another.
        boolean underAFile = Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .anyMatch(Files::isRegularFile);
        if (!(failure instanceof NoSuchFileException) && !underAFile) {
            leaveAlone(file, file.getFileName() + ": " + FileErrors.describe(failure));
        }
    }

    private void leaveAlone(Path file, String cause) {
        if (leftAlone.add(file)) {
            notices.accept("A saved file could not be read and was left as it is (" + cause + ").");
        }
    }

    private void setAside(Path file, String cause) {
        Path aside = file.resolveSibling(file.getFileName() + ".damaged-" + System.currentTimeMillis());
        try {
            Files.move(file, aside);
            notices.accept("A saved file could not be read and was set aside as " + aside + " (" + cause + ").");
        } catch (IOException stuck) {
            leaveAlone(file, cause);
        }
    }

    /** Reads the files of one kind in a subfolder, in the order of their names. */
    <T> List<T> readAll(String subfolder, String extension, Reader<T> reader) {
        try (Stream<Path> files = Files.list(root.resolve(subfolder))) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .flatMap(file -> read(file, reader).stream())
                    .toList();
        } catch (IOException failure) {
            leaveAloneUnlessAbsent(root.resolve(subfolder), failure);
        } catch (UncheckedIOException failure) {
            leaveAloneUnlessAbsent(root.resolve(subfolder), Objects.requireNonNull(failure.getCause()));
        }
        return List.of();
    }

    /** Empty unless the name is an absolute path here. The state folder may be shared with another operating system. */
    static Optional<Path> absolutePath(String name) {
        try {
            return Optional.of(Path.of(name)).filter(Path::isAbsolute);
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    void write(Path file, byte[] bytes) throws IOException {
        try {
            if (leftAlone.contains(file)) {
                throw new IOException("that would replace a file which could not be read");
            }
            Files.createDirectories(file.getParent());
        } catch (IOException failure) {
            throw FileErrors.cannotWrite(file, failure);
        }
        Path folder = Objects.requireNonNull(file.getParent());
        Optional<Leftovers> leftovers = Optional.of(folder).filter(tidied::add).map(Leftovers::in);
        PendingFile.writeOrDrop(file, bytes);
        leftovers.ifPresent(found -> found.tidy(anyTarget -> true));
    }

    void write(Path file, String text) throws IOException {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Does nothing to a file that could not be read. */
    void delete(Path file) throws IOException {
        if (!leftAlone.contains(file)) {
            Files.deleteIfExists(file);
        }
    }

    boolean isLeftAlone(Path file) {
        return leftAlone.contains(file);
    }

    /** Whether nothing has that name, not even a file that could not be read. */
    boolean isFree(Path file) throws IOException {
        try {
            Files.readAttributes(file, BasicFileAttributes.class);
            return false;
        } catch (NoSuchFileException absent) {
            return true;
        } catch (IOException failure) {
            throw FileErrors.cannotWrite(file, failure);
        }
    }

    /** The file for a key. Its name is a hash, so the key may hold any characters. */
    Path fileFor(String subfolder, String key) {
        return root.resolve(subfolder).resolve(UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)) + ".toml");
    }

    /** Writes an unexpected error to a log, here or failing that among the temporary files. */
    public Optional<Path> log(Throwable error) {
        StringWriter text = new StringWriter();
        error.printStackTrace(new PrintWriter(text));
        String entry = Instant.now() + ", Java " + Runtime.version() + ", " + System.getProperty("os.name") + "\n"
                + text + "\n";
        try {
            return Optional.of(Files.writeString(
                    Files.createDirectories(root).resolve("errors.log"),
                    entry,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND));
        } catch (IOException readOnly) {
            try {
                return Optional.of(Files.writeString(Files.createTempFile("cardioid-error", ".log"), entry));
            } catch (IOException nowhere) {
                return Optional.empty();
            }
        }
    }
}
