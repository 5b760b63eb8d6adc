package cardioid.kernel.figure;

import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.work.CancelToken;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Paints a figure's pieces onto one batch of points, level by level, in doubles. Lengths are in pixels. */
final class FigurePainter {
    /** With more pieces than this in a level, those that nearly coincide are merged, if the motif can crowd there. */
    private static final int CROWDED = 2048;

    /** Takes the motif's point z to origin + axis·z. */
    record Piece(double re, double im, double axisRe, double axisIm) {
        static Piece of(Motif.Placement exact, FloatExp unit) {
            ComplexExp origin = exact.origin().rounded().dividedBy(unit);
            ComplexExp axis = exact.axis().rounded().dividedBy(unit);
            return new Piece(origin.reInUnitsOf(0), origin.imInUnitsOf(0), axis.reInUnitsOf(0), axis.imInUnitsOf(0));
        }

        double reAt(double x, double y) {
            return re + axisRe * x - axisIm * y;
        }

        double imAt(double x, double y) {
            return im + axisRe * y + axisIm * x;
        }

        Piece place(Piece inner) {
            return new Piece(
                    reAt(inner.re, inner.im),
                    imAt(inner.re, inner.im),
                    axisRe * inner.axisRe - axisIm * inner.axisIm,
                    axisRe * inner.axisIm + axisIm * inner.axisRe);
        }
    }

    private final Motif motif;
    private final List<Piece> copies;
    private final double[] outlineRe;
    private final double[] outlineIm;
    private final double[] cornerRe;
    private final double[] cornerIm;
    private final double[] edgeSlack;
    private final double middleRe;
    private final double middleIm;
    private final double[] re;
    private final double[] im;
    private final double[] counts;
    private final PointGrid points;

    FigurePainter(Motif motif, double[] re, double[] im, double[] counts) {
        this.motif = motif;
        this.re = re;
        this.im = im;
        this.counts = counts;
        points = new PointGrid(re, im);
        copies = motif.copies().stream()
                .map(copy -> Piece.of(copy, FloatExp.ONE))
                .toList();
        outlineRe = motif.outline().stream()
                .mapToDouble(corner -> corner.roundedRe().toDouble())
                .toArray();
        outlineIm = motif.outline().stream()
                .mapToDouble(corner -> corner.roundedIm().toDouble())
                .toArray();
        cornerRe = new double[outlineRe.length + 1];
        cornerIm = new double[outlineRe.length + 1];
        edgeSlack = new double[outlineRe.length];
        middleRe = motif.middle().roundedRe().toDouble();
        middleIm = motif.middle().roundedIm().toDouble();
    }

    /** Gives the number of pieces that it looked at. */
    long paint(List<Piece> roots, int firstLevel, int lastLevel, CancelToken cancel) {
        long work = 0;
        List<Piece> pieces = roots;
        for (int level = firstLevel; level <= lastLevel && !pieces.isEmpty(); level++) {
            double length = Math.hypot(pieces.get(0).axisRe, pieces.get(0).axisIm);
            if (length < 1 && level > 0) {
                break;
            }
            double reach = length * motif.radius() + 1;
            List<Piece> next = new ArrayList<>();
            boolean crowded = pieces.size() > CROWDED && level > motif.lastSparseLevel();
            for (Piece piece : crowded ? thinned(pieces, length) : pieces) {
                cancel.throwIfCancelled();
                double x = piece.reAt(middleRe, middleIm);
                double y = piece.imAt(middleRe, middleIm);
                if (points.mayHaveAny(x - reach, y - reach, x + reach, y + reach)) {
                    fill(piece, level);
                    copies.forEach(copy -> next.add(piece.place(copy)));
                }
            }
            work += pieces.size();
            pieces = next;
        }
        return work;
    }

    /** Keeps one piece for each small square and each of eight directions. */
    private static List<Piece> thinned(List<Piece> pieces, double length) {
        double cell = Math.max(2, length / 2);
        Set<Long> taken = new HashSet<>();
        List<Piece> kept = new ArrayList<>();
        for (Piece piece : pieces) {
            int direction = (piece.axisRe < 0 ? 4 : 0)
                    + (piece.axisIm < 0 ? 2 : 0)
                    + (Math.abs(piece.axisRe) < Math.abs(piece.axisIm) ? 1 : 0);
            if (taken.add(
                    (Math.round(piece.re / cell) * 1_000_000_007L + Math.round(piece.im / cell)) * 8 + direction)) {
                kept.add(piece);
            }
        }
        return kept;
    }

    private void fill(Piece piece, int level) {
        double left = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double bottom = left;
        double top = right;
        for (int i = 0; i < cornerRe.length; i++) {
            cornerRe[i] = piece.reAt(outlineRe[i % outlineRe.length], outlineIm[i % outlineRe.length]);
            cornerIm[i] = piece.imAt(outlineRe[i % outlineRe.length], outlineIm[i % outlineRe.length]);
            left = Math.min(left, cornerRe[i]);
            right = Math.max(right, cornerRe[i]);
            bottom = Math.min(bottom, cornerIm[i]);
            top = Math.max(top, cornerIm[i]);
        }
        for (int i = 0; i < edgeSlack.length; i++) {
            double dx = cornerRe[i + 1] - cornerRe[i];
            double dy = cornerIm[i + 1] - cornerIm[i];
            edgeSlack[i] = motif.outset() * Math.sqrt(dx * dx + dy * dy);
        }
        points.forEachNear(left - 1, bottom - 1, right + 1, top + 1, point -> {
            if (counts[point] != level && covers(re[point], im[point])) {
                counts[point] = level;
            }
        });
    }

    private boolean covers(double x, double y) {
        for (int i = 0; i < edgeSlack.length; i++) {
            double cross = (cornerRe[i + 1] - cornerRe[i]) * (y - cornerIm[i])
                    - (cornerIm[i + 1] - cornerIm[i]) * (x - cornerRe[i]);
            if (cross < -edgeSlack[i]) {
                return false;
            }
        }
        return true;
    }
}
