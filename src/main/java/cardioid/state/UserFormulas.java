package cardioid.state;

import cardioid.format.SceneReader;
import cardioid.format.SceneWriter;
import cardioid.format.text.SourceText;
import cardioid.model.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/**
 * The formulas that the user has kept. Each is a scene, so it opens with the parameters and the view that it was kept
 * with.
 */
public record UserFormulas(StateFolder state) {
    private static final String FOLDER = "formulas";

    /** In the order of their names. */
    public List<Scene> list() {
        return state.readAll(FOLDER, ".toml", file -> new SceneReader(SourceText.read(file)).scene()).stream()
                .sorted(Comparator.comparing(scene -> scene.fractal().kind().key()))
                .toList();
    }

    /** Adds it, or replaces the one whose formula has that name. */
    public void save(Scene scene) throws IOException {
        state.write(fileOf(scene), SceneWriter.write(scene));
    }

    public void delete(Scene scene) throws IOException {
        Files.deleteIfExists(fileOf(scene));
    }

    private Path fileOf(Scene scene) {
        return state.fileFor(FOLDER, scene.fractal().kind().key());
    }
}
