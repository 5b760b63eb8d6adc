package cardioid.state;

import cardioid.format.SceneReader;
import cardioid.format.SceneWriter;
import cardioid.format.text.SourceText;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.scene.Scene;
import java.io.IOException;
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
        return state.readAll(FOLDER, ".toml", UserFormulas::read).stream()
                .sorted(Comparator.comparing(scene -> scene.fractal().kind().key()))
                .toList();
    }

    private static Scene read(Path file) throws IOException {
        return new SceneReader(SourceText.read(file)).scene();
    }

    /** Adds it, or replaces the one whose formula has that name. */
    public void save(Scene scene) throws IOException {
        state.write(fileOf(scene), SceneWriter.write(scene));
    }

    /** Refuses if another window has changed it, since restoring this one would not undo that. */
    public void delete(Scene scene) throws IOException {
        if (!state.read(fileOf(scene), UserFormulas::read).orElse(scene).equals(scene)) {
            throw new IOException(
                    "another window has changed “" + scene.fractal().kind().title() + "”, so it was not deleted");
        }
        state.delete(fileOf(scene));
    }

    /** Brings a deleted one back. If another has taken its name meanwhile, a number is put before the name. */
    public void restore(Scene scene) throws IOException {
        Scene named = scene;
        for (int number = 2; !state.isFree(fileOf(named)) && scene.fractal() instanceof Formula formula; number++) {
            FormulaText text = formula.text();
            named = scene.withFractal(formula.withText(text.named(number + ". " + text.name())));
        }
        save(named);
    }

    private Path fileOf(Scene scene) {
        return state.fileFor(FOLDER, scene.fractal().kind().key());
    }
}
