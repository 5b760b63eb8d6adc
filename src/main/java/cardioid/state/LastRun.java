package cardioid.state;

import cardioid.format.PendingFile;
import cardioid.format.SceneReader;
import cardioid.format.SceneWriter;
import cardioid.format.text.SourceText;
import cardioid.format.text.TomlFields;
import cardioid.model.InvalidInputException;
import cardioid.model.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What comes back at the next start: the view, the window, and posters that were not finished. */
public record LastRun(StateFolder state) {
    private static final String VIEW = "last-view.toml";
    private static final String WINDOW = "window.properties";
    private static final String EXPORTS = "exports";

    /** A poster or a video that was started and, as far as is known, not finished. */
    public record Poster(Path target, int dpi) {}

    public Optional<Scene> scene() {
        return state.read(state.root().resolve(VIEW), file -> new SceneReader(SourceText.read(file)).scene());
    }

    public void save(Scene scene) throws IOException {
        state.write(state.root().resolve(VIEW), SceneWriter.write(scene));
    }

    public Optional<Preferences> preferences() {
        return state.read(
                state.root().resolve(WINDOW),
                file -> Preferences.read(SourceText.read(file).text()));
    }

    public void save(Preferences preferences) throws IOException {
        state.write(state.root().resolve(WINDOW), preferences.text());
    }

    /** Saves what a window has changed, and keeps what other windows have changed meanwhile. */
    public void saveChanges(Preferences before, Preferences after) throws IOException {
        save(preferences().map(stored -> stored.withChanges(before, after)).orElse(after));
    }

    public List<Poster> posters() {
        return state.readAll(EXPORTS, ".toml", file -> {
            TomlFields fields = TomlFields.parse(SourceText.read(file));
            try {
                return new Poster(
                        Path.of(fields.read("target", "", TomlFields::text)), fields.read("dpi", 0, TomlFields::whole));
            } catch (InvalidPathException invalid) {
                throw new InvalidInputException(invalid.getReason());
            }
        });
    }

    /**
     * Keeps a note of the poster, and tells whether that worked. Without the note the poster is still written, and
     * exporting it again still resumes it.
     */
    public boolean remember(Poster poster) {
        try {
            state.write(
                    fileOf(poster),
                    "target = "
                            + TomlFields.quoted(poster.target.toAbsolutePath().toString()) + "\ndpi = " + poster.dpi
                            + "\n");
            return true;
        } catch (IOException readOnly) {
            return false;
        }
    }

    /**
     * Deletes the note, and tells whether it did. The note stays if a partial file is left, or if that cannot be told,
     * as when the poster's disk is unplugged.
     */
    public boolean forgetUnlessUnfinished(Poster poster) {
        try {
            return PendingFile.jobsOf(poster.target).isEmpty() && forget(poster);
        } catch (IOException unknown) {
            return false;
        }
    }

    /** Deletes the note, and tells whether it did. */
    public boolean forget(Poster poster) {
        try {
            return Files.deleteIfExists(fileOf(poster));
        } catch (IOException readOnly) {
            return false;
        }
    }

    private Path fileOf(Poster poster) {
        return state.fileFor(EXPORTS, poster.target.toAbsolutePath().toString());
    }
}
