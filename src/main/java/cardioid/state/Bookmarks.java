package cardioid.state;

import cardioid.format.Document;
import cardioid.format.SceneReader;
import cardioid.format.SceneWriter;
import cardioid.format.png.PngEncoder;
import cardioid.format.png.PngText;
import cardioid.format.text.SourceText;
import cardioid.model.ImageSize;
import cardioid.model.InvalidInputException;
import cardioid.model.Scene;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The user's bookmarks. Each is a PNG: its thumbnail, with its name and scene inside. */
public record Bookmarks(StateFolder state) {
    private static final String FOLDER = "bookmarks";
    private static final String NAME_KEYWORD = "Title";

    /** The id sorts by the time of making, and is the file's name. */
    public record Bookmark(String id, String name, Scene scene, BufferedImage thumbnail) {
        public static Bookmark of(String name, Scene scene, BufferedImage thumbnail) {
            String id = System.currentTimeMillis() + "-"
                    + Long.toHexString(ThreadLocalRandom.current().nextLong());
            return new Bookmark(id, name, scene, thumbnail);
        }

        public Bookmark named(String newName) {
            return new Bookmark(id, newName, scene, thumbnail);
        }
    }

    /** Oldest first, with those that other running copies have added. */
    public List<Bookmark> list() {
        return state.readAll(FOLDER, ".png", Bookmarks::read);
    }

    private static Bookmark read(Path file) throws IOException {
        String fileName = String.valueOf(file.getFileName());
        PngText png = PngText.read(file, Document.SCENE_KEYWORD);
        String scene = png.text(Document.SCENE_KEYWORD)
                .orElseThrow(() -> new InvalidInputException(fileName + " holds no scene"));
        String id = fileName.substring(0, fileName.length() - ".png".length());
        return new Bookmark(
                id,
                png.text(NAME_KEYWORD).orElse(id),
                new SceneReader(SourceText.of(fileName, scene)).scene(),
                thumbnail(file, png));
    }

    /** A place is worth keeping even if its picture is lost, or is a poster that someone dropped in the folder. */
    private static BufferedImage thumbnail(Path file, PngText png) throws IOException {
        BufferedImage blank = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        if (png.size().filter(size -> size.pixels() <= 1 << 20).isEmpty()
                || Files.size(file) > 2L * SourceText.MAX_BYTES) {
            return blank;
        }
        // Read first, so that a passing error is not taken for a lost picture, which renaming would then save.
        byte[] bytes = Files.readAllBytes(file);
        try {
            return Objects.requireNonNullElse(
                    ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))), blank);
        } catch (IOException damaged) {
            return blank;
        }
    }

    /** Adds the bookmark, or replaces the one with its id. */
    public void save(Bookmark bookmark) throws IOException {
        BufferedImage image = bookmark.thumbnail;
        ImageSize size = new ImageSize(image.getWidth(), image.getHeight());
        int[] rgb = image.getRGB(0, 0, size.width(), size.height(), null, 0, size.width());
        Map<String, String> texts = Map.of(
                NAME_KEYWORD,
                bookmark.name.replace('\0', ' '),
                Document.SCENE_KEYWORD,
                SceneWriter.write(bookmark.scene));
        state.write(
                fileOf(bookmark),
                PngEncoder.assemble(size, texts, List.of(PngEncoder.strip(rgb, 0, size.width(), size.height()))));
    }

    /** Saving it again undoes this. */
    public void delete(Bookmark bookmark) throws IOException {
        Files.deleteIfExists(fileOf(bookmark));
    }

    private Path fileOf(Bookmark bookmark) {
        return state.root().resolve(FOLDER).resolve(bookmark.id + ".png");
    }
}
