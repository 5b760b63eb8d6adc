package cardioid.export.page;

import cardioid.color.shade.Shader;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.view.Axes;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A web page with no script and no image, in which CSS works out the Magnitude shading for a grid of cells. Every
 * intermediate value is a registered property, which the browser reduces to a number. An unregistered one would be
 * pasted into the next as text, and the size of the expression would double with each step.
 */
public final class CssPage {
    /** The browser works out every step for every cell, so the grid is coarse. */
    public static final int COLUMNS = 64;

    private static final int MAX_ROWS = 96;
    private static final int HOVER_ZOOM = 3;

    /** A browser keeps about six digits between properties, so a narrower view would lose the cells' positions. */
    private static final BigDecimal MIN_WIDTH = new BigDecimal("0.01");

    private final StringBuilder properties = new StringBuilder();
    private final StringBuilder cell = new StringBuilder();

    private CssPage() {}

    /** @throws InvalidInputException with the reason, if CSS cannot show the scene */
    public static String write(Scene scene, ImageSize size) {
        Formula formula = scene.fractal()
                .iterated()
                .orElseThrow(
                        () -> new InvalidInputException("a CSS page iterates a formula, and this figure has none"));
        if (scene.viewport().width().compareTo(MIN_WIDTH) < 0) {
            throw new InvalidInputException(
                    "a CSS page needs a width of 0.01 or more, as browsers keep only about six digits");
        }
        int rows = (int) Math.max(1, Math.min(MAX_ROWS, Math.round((double) COLUMNS * size.height() / size.width())));
        CssPage page = new CssPage();
        page.placeCell(scene.viewport(), rows);
        List<String> z =
                new CssSteps(formula, page::define).after(scene.colors().get(Paint.MAGNITUDE_STEPS));
        page.define(
                "shade",
                "calc(2/(1 + exp(min(50," + z.get(0) + "*" + z.get(0) + " + " + z.get(1) + "*" + z.get(1) + "))))");
        return page.html(rows, Shader.magnitudeTint(scene.colors()));
    }

    private String define(String name, String expression) {
        register(name, 0, false);
        cell.append("--").append(name).append(':').append(expression).append(";\n");
        return "var(--" + name + ")";
    }

    private void register(String name, int initial, boolean inherited) {
        properties.append("@property --" + name + "{syntax:'<number>';inherits:" + inherited + ";initial-value:"
                + initial + "}\n");
    }

    static String number(double value) {
        return new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toPlainString();
    }

    /** Defines re and im. The cell at (--px, --py) keeps its point while --zoom changes. */
    private void placeCell(Viewport view, int rows) {
        Stream.of("col", "row", "px", "py").forEach(name -> register(name, 0, true));
        register("zoom", 1, true);
        String right = define(
                "right",
                "calc(var(--px) + (var(--col) - var(--px))/var(--zoom) - " + number((COLUMNS - 1) / 2.0) + ")");
        String up = define(
                "up", "calc(" + number((rows - 1) / 2.0) + " - var(--py) - (var(--row) - var(--py))/var(--zoom))");
        double spacing = view.width().doubleValue() / COLUMNS;
        Axes axes = view.axes();
        define(
                "re",
                "calc(" + number(view.centre().roughRe()) + " + " + right + "*" + number(spacing * axes.rightRe())
                        + " + " + up + "*" + number(spacing * axes.upRe()) + ")");
        define(
                "im",
                "calc(" + number(view.centre().roughIm()) + " + " + right + "*" + number(spacing * axes.rightIm())
                        + " + " + up + "*" + number(spacing * axes.upIm()) + ")");
    }

    private String html(int rows, int tint) {
        StringBuilder places = new StringBuilder();
        for (int i = 0; i < Math.max(COLUMNS, rows); i++) {
            String nth = ":nth-child(" + (i + 1) + ")";
            places.append(
                    i < COLUMNS ? "i" + nth + "{--col:" + i + "}main:has(i" + nth + ":hover){--px:" + i + "}" : "");
            places.append(i < rows ? "p" + nth + "{--row:" + i + "}main:has(p" + nth + ":hover){--py:" + i + "}" : "")
                    .append('\n');
        }
        String color = IntStream.of(16, 8, 0)
                .mapToObj(shift -> "calc(" + (tint >> shift & 0xFF) + "*var(--shade))")
                .collect(Collectors.joining(" "));
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta "
                + "charset=\"utf-8\">\n<title>A fractal in pure CSS</title>\n<style>\n"
                + properties
                + "body{margin:0;height:100vh;display:grid;place-items:center;background:#000}\n"
                + "main{--cell:min(100vw/" + COLUMNS + ",100vh/" + rows + ")}\n"
                + "main:hover{--zoom:" + HOVER_ZOOM + "}\np{display:flex;margin:0}\n"
                + places
                + "i{width:var(--cell);height:var(--cell);\n" + cell + "background:rgb(" + color + ")}\n"
                + "</style>\n<main role=\"img\" aria-label=\"A fractal. Hover to zoom in.\">\n"
                + ("<p>" + "<i></i>".repeat(COLUMNS) + "</p>\n").repeat(rows)
                + "</main>\n</html>\n";
    }
}
