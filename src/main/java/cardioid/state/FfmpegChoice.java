package cardioid.state;

import cardioid.format.text.TomlFields;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** The ffmpeg that the user pointed to. */
public record FfmpegChoice(StateFolder state) {
    public Optional<Path> program() {
        return state.read(
                        file(),
                        file -> TomlFields.parse(StateFolder.textOf(file)).read("program", "", TomlFields::text))
                .flatMap(FfmpegChoice::absolutePath);
    }

    /** A folder that is shared with another system may hold a name that means nothing here. */
    private static Optional<Path> absolutePath(String name) {
        try {
            return Optional.of(Path.of(name)).filter(Path::isAbsolute);
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    public void save(Path program) throws IOException {
        state.write(
                file(),
                "program = " + TomlFields.quoted(program.toAbsolutePath().toString()) + "\n");
    }

    private Path file() {
        return state.root().resolve("ffmpeg.toml");
    }
}
