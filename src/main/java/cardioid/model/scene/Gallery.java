package cardioid.model.scene;

import cardioid.model.Resources;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Shear;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.util.List;

/** Places that are worth a visit. */
public final class Gallery {
    /** The limit is where the automatic one starts. */
    public record Place(String name, Fractal fractal, Viewport viewport, int limit) {
        public Scene sceneLike(Scene look) {
            return look.at(fractal, viewport, new Iterations(limit, true));
        }
    }

    private Gallery() {}

    public static List<Place> places() {
        return Resources.text(Gallery.class, "gallery.tsv")
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(Gallery::placeOf)
                .toList();
    }

    /**
     * The columns are name, re, im, width, iterations, formula, rotation, stretch and skew. A row that ends after its
     * iterations is in the Mandelbrot set, and is neither turned nor sheared.
     */
    private static Place placeOf(String[] row) {
        Viewport view = new Viewport(PlanePoint.of(row[1], row[2]), new BigDecimal(row[3]));
        if (row.length > 5) {
            view = view.withRotation(Double.parseDouble(row[6]))
                    .withShear(new Shear(Double.parseDouble(row[7]), Double.parseDouble(row[8])));
        }
        return new Place(
                row[0], row.length > 5 ? Fractal.named(row[5]) : Formula.MANDELBROT, view, Integer.parseInt(row[4]));
    }
}
