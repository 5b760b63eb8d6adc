package cardioid.support;

import cardioid.format.Document;
import cardioid.format.foreign.fractint.Library;
import cardioid.format.text.Entry;
import cardioid.model.view.ImageSize;
import java.nio.file.Path;
import java.util.List;

/** Small files in each format, written for these tests. */
public final class Fixtures {
    public static final ImageSize FOUR_BY_THREE = new ImageSize(400, 300);

    private Fixtures() {}

    public static Path path(String name) {
        return Path.of("src/test/resources/formats", name).toAbsolutePath();
    }

    public static List<String> textFiles() {
        return List.of(
                "format-1.toml",
                "format-2.toml",
                "format-2.tour.toml",
                "pair.frm",
                "spiral.kfr",
                "ship.f3.toml",
                "rabbit.xpf",
                "tour.par",
                "leaf.par",
                "user.xpf",
                "hybrid.kfr",
                "spiral.upr",
                "rust.toml",
                "ship.fct",
                "cusp.ini",
                "primaries.cpt",
                "three.map",
                "pair.ugr",
                "curves.ggr");
    }

    public static Entry.Opened open(Path file, String entry) {
        return Document.read(file).entry(entry).open(Scenes.HOME, FOUR_BY_THREE);
    }

    public static Entry.Opened paste(String text) {
        return Document.paste(text, Library.none()).entry(null).open(Scenes.HOME, FOUR_BY_THREE);
    }
}
