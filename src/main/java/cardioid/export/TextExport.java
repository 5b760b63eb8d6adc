package cardioid.export;

import cardioid.color.shade.Shader;
import cardioid.export.page.CssPage;
import cardioid.export.part.KilledRuns;
import cardioid.format.PendingFile;
import cardioid.format.SceneWriter;
import cardioid.format.foreign.kalles.KfrWriter;
import cardioid.model.layer.Finish;
import cardioid.model.scene.Scene;
import cardioid.model.scene.ShownLayers;
import cardioid.model.setting.Values;
import cardioid.model.view.ImageSize;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The kinds of file that describe a scene and hold no pixels. */
public enum TextExport {
    SCENE("toml", "Cardioid scene", (scene, size) -> SceneWriter.write(scene)),
    KALLES_FRAKTALER("kfr", "Kalles Fraktaler location", KfrWriter::write),
    CSS_PAGE("html", "Page in pure CSS", CssPage::write);

    private final String extension;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The writers have no state.
    private final BiFunction<Scene, ImageSize, String> writer;

    TextExport(String extension, String title, BiFunction<Scene, ImageSize, String> writer) {
        this.extension = extension;
        this.title = title;
        this.writer = writer;
    }

    public static Optional<TextExport> forExtension(String extension) {
        return Arrays.stream(values())
                .filter(kind -> kind.extension.equalsIgnoreCase(extension))
                .findFirst();
    }

    /** Writes a file of any of these kinds, or a tour. */
    public static void save(Path target, String text, Consumer<String> notices) throws IOException {
        KilledRuns killed = KilledRuns.beside(target);
        PendingFile.write(target, text);
        killed.tidy(notices);
    }

    public String extension() {
        return extension;
    }

    public String title() {
        return title;
    }

    /** @throws InvalidInputException if this kind of file cannot hold the scene */
    public String text(Scene scene, ImageSize size) {
        return writer.apply(this == SCENE ? scene : ShownLayers.of(scene).only(0), size);
    }

    /** A sentence for the user, if {@link #text} leaves out layers, transparency or the finish. */
    public Optional<String> omission(Scene scene) {
        Scene shown = ShownLayers.of(scene);
        List<String> missing = new ArrayList<>();
        if (scene.layers().size() > 1) {
            missing.add("layers");
        }
        if (new Shader(shown).hasAlpha()) {
            missing.add("transparency");
        }
        if (!Finish.TABLE.changed(scene, Values.USUAL).isEmpty()) {
            missing.add("a finish");
        }
        return this == SCENE || missing.isEmpty()
                ? Optional.empty()
                : Optional.of("The ." + extension + " file cannot hold " + String.join(" or ", missing) + ", so it has "
                        + (scene.layers().size() > 1 ? "only the lowest layer that shows" : "the plain colours")
                        + ". A .toml or a picture holds the whole scene.");
    }
}
