package cardioid.support;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A view whose pixels are known exactly at 1920×1080. See the README among the test resources. */
public record TruthView(String name, Scene scene) {
    public static final ImageSize SIZE = new ImageSize(1920, 1080);

    public record Pixel(int column, int row, double count, double tolerance) {}

    public static List<String[]> table(String resource) {
        try (InputStream in = TruthView.class.getResourceAsStream("/truth/" + resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t"))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static List<TruthView> matching(String regex) {
        return matching("views.tsv", regex);
    }

    /** Of the views at record depths, which have no exact pixels. */
    public static List<TruthView> far(String regex) {
        return matching("far.tsv", regex);
    }

    /** Of the views in and beside deep minibrots. */
    public static List<TruthView> minibrots(String regex) {
        return matching("minibrots.tsv", regex);
    }

    private static List<TruthView> matching(String table, String regex) {
        return table(table).stream()
                .skip(1)
                .filter(row -> row[0].matches(regex))
                .map(TruthView::of)
                .toList();
    }

    public static Scene named(String name) {
        return matching(name).get(0).scene;
    }

    private static TruthView of(String[] row) {
        Formula formula = ((Formula) Fractal.named(row[1]))
                .withPower(Integer.parseInt(row[2]))
                .withJulia(row[3].equals("-") ? null : PlanePoint.of(row[3], row[4]));
        Scene scene = Scenes.of(formula, row[5], row[6], row[7], 1);
        return new TruthView(
                row[0],
                scene.withIterations(
                        row[8].equals("auto") ? Iterations.AUTO : Iterations.fixed(Integer.parseInt(row[8]))));
    }

    static double countIn(String cell) {
        return cell.equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(cell);
    }

    public List<Pixel> pixels() {
        return table("pixels/" + name + ".tsv").stream()
                .map(row -> new Pixel(
                        Integer.parseInt(row[0]),
                        Integer.parseInt(row[1]),
                        countIn(row[2]),
                        Double.parseDouble(row[3])))
                .toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
