package cardioid.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Places in the Mandelbrot set that are worth a visit. */
public final class Gallery {
    /** The limit is where the automatic one starts. */
    public record Place(String name, Viewport viewport, int limit) {
        public Scene sceneLike(Scene look) {
            return look.at(Formula.MANDELBROT, viewport, new Iterations(limit, true));
        }
    }

    private Gallery() {}

    public static List<Place> places() {
        try (InputStream table = Objects.requireNonNull(Gallery.class.getResourceAsStream("gallery.tsv"))) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split("\t", -1))
                    .map(row -> new Place(
                            row[0],
                            new Viewport(PlanePoint.of(row[1], row[2]), new BigDecimal(row[3])),
                            Integer.parseInt(row[4])))
                    .toList();
        } catch (IOException brokenJar) {
            throw new UncheckedIOException(brokenJar);
        }
    }
}
