package cardioid.state;

import cardioid.color.encode.Depth;
import cardioid.color.encode.PixelFormat;
import cardioid.format.Document;
import cardioid.format.SceneReader;
import cardioid.format.SceneWriter;
import cardioid.format.png.PngEncoder;
import cardioid.format.png.PngText;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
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

    /** A larger picture is not decoded, so that a poster in the folder cannot fill the heap. */
    private static final int MAX_THUMBNAIL_PIXELS = 1 << 20;

    /** The id is the file's name without its extension. It starts with the time of making, so ids sort by age. */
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

    /** A blank image if the picture is damaged or too large, since the bookmark's scene is still worth having. */
    private static BufferedImage thumbnail(Path file, PngText png) throws IOException {
        BufferedImage blank = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        if (png.size().filter(size -> size.pixels() <= MAX_THUMBNAIL_PIXELS).isEmpty()
                || Files.size(file) > 2L * SourceText.MAX_BYTES) {
            return blank;
        }
        // Read before decoding, so that a passing disk error is thrown and not taken for damage. Otherwise renaming the
        // bookmark would save the blank image over its picture.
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
        boolean hasAlpha = image.getColorModel().hasAlpha();
        state.write(
                fileOf(bookmark),
                PngEncoder.assemble(
                        size,
                        new PixelFormat(Depth.EIGHT, hasAlpha),
                        texts,
                        List.of(PngEncoder.strip(rgb, hasAlpha, 0, size.width(), size.height()))));
    }

    /** Saving it again undoes this. */
    public void delete(Bookmark bookmark) throws IOException {
        Files.deleteIfExists(fileOf(bookmark));
    }

    private Path fileOf(Bookmark bookmark) {
        return state.root().resolve(FOLDER).resolve(bookmark.id + ".png");
    }
}
