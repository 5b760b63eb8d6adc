package cardioid.support;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Fractal;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Shear;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A deep view of any formula, whose pixels are known exactly at 640×360. See the README among the test resources. */
public record FormulaView(String name, Scene scene) {
    public static final ImageSize SIZE = new ImageSize(640, 360);

    /** The steps and the smooth count are infinite if the orbit does not stop. */
    public record Pixel(int column, int row, double steps, double count, double tolerance) {}

    /** Along the edges of the entries of a Fractint file. */
    public static List<FormulaView> atEdges(String regex) {
        Path file = Path.of(URI.create(
                FormulaView.class.getResource("/truth/formulas/formulas.frm").toString()));
        return rows("views.tsv", regex)
                .map(row -> new FormulaView(
                        row[0], sceneOf(Fixtures.open(file, row[1]).scene().fractal(), row)))
                .toList();
    }

    /** Each name ends in the kind of view, and z² + c has one of each kind, named "mandelbrot-KIND". */
    public static List<FormulaView> atMinibrots(String regex) {
        return rows("minibrots.tsv", regex)
                .map(row -> {
                    Scene scene = sceneOf(Formula.of(FormulaText.typed(row[1])), row);
                    Shear shear = new Shear(Double.parseDouble(row[6]), Double.parseDouble(row[7]));
                    return new FormulaView(
                            row[0], scene.withViewport(scene.viewport().withShear(shear)));
                })
                .toList();
    }

    private static Stream<String[]> rows(String table, String regex) {
        return TruthView.table("formulas/" + table).stream().skip(1).filter(row -> row[0].matches(regex));
    }

    private static Scene sceneOf(Fractal fractal, String[] row) {
        return Scenes.of(fractal, row[2], row[3], row[4], Integer.parseInt(row[5]));
    }

    public List<Pixel> pixels() {
        return TruthView.table("formulas/" + name + ".tsv").stream()
                .map(row -> new Pixel(
                        Integer.parseInt(row[0]),
                        Integer.parseInt(row[1]),
                        TruthView.countIn(row[2]),
                        TruthView.countIn(row[3]),
                        Double.parseDouble(row[4])))
                .toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
