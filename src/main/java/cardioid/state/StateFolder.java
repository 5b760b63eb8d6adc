package cardioid.state;

import cardioid.format.FileErrors;
import cardioid.format.PendingFile;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The folder in which things are kept between runs. Each thing has a file of its own, written whole or not at all, so
 * two running copies cannot undo each other's work. Any thread may use it.
 *
 * @param notices hears what the user should know, such as that a file was set aside
 */
public record StateFolder(Path root, Consumer<String> notices) {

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

    /** Reads one file. */
    interface Reader<T> {
        T read(Path file) throws IOException;
    }

    /** Empty if the file is not there or not usable. One that is not usable is renamed, so nothing overwrites it. */
    <T> Optional<T> read(Path file, Reader<T> reader) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            return Optional.of(reader.read(file));
        } catch (IOException | InvalidInputException unusable) {
            // Another copy may have deleted it meanwhile.
            if (Files.exists(file)) {
                setAside(file, String.valueOf(unusable.getMessage()));
            }
            return Optional.empty();
        }
    }

    private void setAside(Path file, String cause) {
        Path aside = file.resolveSibling(file.getFileName() + ".damaged-" + System.currentTimeMillis());
        try {
            Files.move(file, aside);
            notices.accept("A saved file could not be read and was set aside as " + aside + " (" + cause + ").");
        } catch (IOException stuck) {
            notices.accept("A saved file could not be read (" + cause + ").");
        }
    }

    /** Reads the files of one kind in a subfolder, in the order of their names. */
    <T> List<T> readAll(String subfolder, String extension, Reader<T> reader) {
        try (Stream<Path> files = Files.list(root.resolve(subfolder))) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .flatMap(file -> read(file, reader).stream())
                    .toList();
        } catch (IOException | UncheckedIOException noFolderYet) {
            return List.of();
        }
    }

    static SourceText textOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return SourceText.read(String.valueOf(file.getFileName()), in);
        }
    }

    void write(Path file, byte[] bytes) throws IOException {
        try {
            Files.createDirectories(file.getParent());
        } catch (IOException failure) {
            throw FileErrors.cannotWrite(file, failure);
        }
        PendingFile.write(file, bytes);
    }

    void write(Path file, String text) throws IOException {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A file for the key, whatever characters that holds. */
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
