package cardioid.state;

import cardioid.format.text.SourceText;
import cardioid.format.text.TomlFields;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** The ffmpeg that the user pointed to. */
public record FfmpegChoice(StateFolder state) {
    public Optional<Path> program() {
        return state.read(
                        file(), file -> TomlFields.parse(SourceText.read(file)).read("program", "", TomlFields::text))
                .flatMap(StateFolder::absolutePath);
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
