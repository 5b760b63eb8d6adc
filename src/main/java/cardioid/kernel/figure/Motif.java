package cardioid.kernel.figure;

import cardioid.math.FixedComplex;
import cardioid.model.fractal.Figure;
import java.math.BigDecimal;
import java.util.List;

/**
 * What a figure repeats: a convex shape, and where its smaller copies go.
 *
 * @param outline the shape's corners, anticlockwise
 * @param middle with the radius, a circle that holds the shape and all its descendants
 * @param outset pixels by which the shape is widened, so that thin ones do not fall between samples
 * @param lastSparseLevel up to this, every piece is drawn, so a pixel does not depend on its batch
 */
record Motif(
        List<FixedComplex> outline,
        List<Placement> copies,
        FixedComplex middle,
        double radius,
        double outset,
        int lastSparseLevel) {

    /** Takes the point z to origin + axis·z. */
    record Placement(FixedComplex origin, FixedComplex axis) {
        FixedComplex apply(FixedComplex z) {
            return origin.plus(axis.times(z));
        }

        Placement place(Placement inner) {
            return new Placement(apply(inner.origin), axis.times(inner.axis));
        }
    }

    static Motif of(Figure figure, int bits) {
        return switch (figure.shape()) {
            case CANTOR -> cantor(bits);
            case SIERPINSKI -> sierpinski(bits);
            case TREE -> tree(figure, bits);
        };
    }

    /** Each level is a row of bars. The rows close in on the set itself, which lies on the real axis. */
    private static Motif cantor(int bits) {
        FixedComplex third = point(1, 0, bits).dividedBy(point(3, 0, bits));
        return new Motif(
                rectangle(0, 0.16, 1, 0.34, bits),
                List.of(
                        new Placement(point(0, 0, bits), third),
                        new Placement(point(1, 0, bits).minus(third), third)),
                point(0.5, 0.17, bits),
                0.53,
                0.3,
                Figure.MAX_LEVEL);
    }

    /** The radius is just over 1/√3, that of the circle through the corners. */
    private static Motif sierpinski(int bits) {
        double height = Math.sqrt(3) / 2;
        List<FixedComplex> corners = List.of(point(0, 0, bits), point(1, 0, bits), point(0.5, height, bits));
        FixedComplex half = point(0.5, 0, bits);
        List<Placement> copies = corners.stream()
                .map(corner -> new Placement(corner.times(half), half))
                .toList();
        return new Motif(corners, copies, point(0.5, height / 3, bits), 0.58, 0, Figure.MAX_LEVEL);
    }

    /**
     * The trunk reaches 1 from its top, and the branches at most ratio / (1 − ratio). The radius has 2% more for their
     * width.
     */
    private static Motif tree(Figure figure, int bits) {
        double ratio = figure.get(Figure.RATIO);
        double cos = ratio * StrictMath.cos(Math.toRadians(figure.get(Figure.ANGLE)));
        double sin = ratio * StrictMath.sin(Math.toRadians(figure.get(Figure.ANGLE)));
        FixedComplex top = point(0, 1, bits);
        return new Motif(
                rectangle(-0.04, 0, 0.04, 1.01, bits),
                List.of(new Placement(top, point(cos, sin, bits)), new Placement(top, point(cos, -sin, bits))),
                top,
                1.02 * Math.max(1, ratio / (1 - ratio)),
                0.3,
                14);
    }

    private static List<FixedComplex> rectangle(double left, double bottom, double right, double top, int bits) {
        return List.of(
                point(left, bottom, bits), point(right, bottom, bits), point(right, top, bits), point(left, top, bits));
    }

    private static FixedComplex point(double re, double im, int bits) {
        return FixedComplex.of(new BigDecimal(re), new BigDecimal(im), bits);
    }
}
