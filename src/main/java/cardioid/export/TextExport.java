package cardioid.export;

import cardioid.export.page.CssPage;
import cardioid.export.part.KilledRuns;
import cardioid.format.PendingFile;
import cardioid.format.SceneWriter;
import cardioid.format.foreign.kalles.KfrWriter;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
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
        return writer.apply(scene, size);
    }
}
