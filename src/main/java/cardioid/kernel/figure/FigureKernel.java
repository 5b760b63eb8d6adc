package cardioid.kernel.figure;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.math.ComplexExp;
import cardioid.math.FixedComplex;
import cardioid.math.FloatExp;
import cardioid.model.fractal.Figure;
import cardioid.model.sample.Channel;
import cardioid.model.sample.SmoothCount;
import cardioid.model.view.Axes;
import cardioid.model.view.PixelGrid;
import cardioid.work.CancelToken;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Draws a figure as a kernel, so that it shares tiles, history and export with the formulas. A pixel's count is the
 * deepest level that covers it, and the background counts as inside. Only pieces that reach the view and are larger
 * than a pixel are opened. This class opens those too large for doubles, and {@link FigurePainter} the rest.
 */
final class FigureKernel implements Kernel {
    /** Pixels. A double places a piece of this size to about 2⁻²⁹ of a pixel. */
    private static final double LARGEST_IN_DOUBLES = 0x1p24;

    /** Where branches crowd without end, only this many of a level are followed: those nearest the view. */
    private static final int MAX_PIECES = 512;

    /** A cap on the fixed-point precision. It is far finer than the smallest piece of the last level. */
    private static final int MAX_BITS = 4096;

    /** The inner side of an edge: where normalRe·re + normalIm·im + inset is not negative. */
    private record Edge(double normalRe, double normalIm, double inset) {}

    private record LargeShape(int level, List<Edge> edges) {}

    private final Figure figure;
    private final int layer;
    private final Motif motif;
    private final PixelGrid grid;
    private final FloatExp spacing;

    // All coordinates are from the view's centre, along the plane's axes, and in pixels once they are doubles.
    private final List<LargeShape> largeShapes = new ArrayList<>();
    private final List<FigurePainter.Piece> smallPieces = new ArrayList<>();
    private int smallLevel;

    /** @param layer whose counts it fills */
    FigureKernel(Figure figure, int layer, PixelGrid grid, CancelToken cancel) {
        this.figure = figure;
        this.layer = layer;
        this.grid = grid;
        spacing = grid.spacing();
        int bits = (int) Math.min(MAX_BITS, Math.max(0, -spacing.exponent()) + 64);
        motif = Motif.of(figure, bits);
        FixedComplex origin =
                FixedComplex.zero(bits).minus(grid.viewport().centre().toFixed(bits));
        List<Motif.Placement> pieces = List.of(new Motif.Placement(origin, FixedComplex.one(bits)));
        for (int level = 0; !pieces.isEmpty() && level <= figure.level(); level++) {
            cancel.throwIfCancelled();
            pieces = open(pieces, level);
        }
    }

    private List<Motif.Placement> open(List<Motif.Placement> pieces, int level) {
        FloatExp length = pieces.get(0).axis().rounded().abs();
        FloatExp reach = length.times(motif.radius()).plus(grid.radius().times(2));
        Map<Motif.Placement, Double> distances = new LinkedHashMap<>();
        pieces.forEach(piece -> distances.put(
                piece,
                piece.apply(motif.middle()).rounded().abs().dividedBy(reach).toDouble()));
        List<Motif.Placement> near = distances.entrySet().stream()
                .filter(entry -> entry.getValue() <= 1)
                .sorted(Map.Entry.comparingByValue())
                .limit(MAX_PIECES)
                .map(Map.Entry::getKey)
                .toList();
        if (length.dividedBy(spacing).toDouble() <= LARGEST_IN_DOUBLES) {
            smallLevel = level;
            near.forEach(piece -> smallPieces.add(FigurePainter.Piece.of(piece, spacing)));
            return List.of();
        }
        near.forEach(piece -> addShape(piece, level));
        return near.stream()
                .flatMap(piece -> motif.copies().stream().map(piece::place))
                .toList();
    }

    /** An edge's distance from the centre is worked out in full precision, however far away its ends are. */
    private void addShape(Motif.Placement piece, int level) {
        List<FixedComplex> corners = motif.outline().stream().map(piece::apply).toList();
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            FixedComplex from = corners.get(i);
            FixedComplex along = corners.get((i + 1) % corners.size()).minus(from);
            BigInteger cross =
                    along.im().multiply(from.re()).subtract(along.re().multiply(from.im()));
            FloatExp length = along.rounded().abs();
            ComplexExp direction = along.rounded().dividedBy(length);
            double inset = FloatExp.of(cross, -2L * from.bits())
                            .dividedBy(length.times(spacing))
                            .toDouble()
                    + motif.outset();
            if (inset < -2 * grid.radius().dividedBy(spacing).toDouble()) {
                return;
            }
            edges.add(new Edge(-direction.imInUnitsOf(0), direction.reInUnitsOf(0), inset));
        }
        largeShapes.add(new LargeShape(level, edges));
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        Axes axes = grid.viewport().axes();
        double[] re = new double[batch.count()];
        double[] im = new double[batch.count()];
        double[] counts = batch.samples().row(layer, Channel.COUNT);
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            double right = batch.x[pixel] - grid.size().width() / 2.0;
            double up = grid.size().height() / 2.0 - batch.y[pixel];
            re[pixel] = axes.re(right, up);
            im[pixel] = axes.im(right, up);
            counts[pixel] = deepestLargeShape(re[pixel], im[pixel]);
        }
        return new FigurePainter(motif, re, im, counts).paint(smallPieces, smallLevel, figure.level(), cancel);
    }

    private double deepestLargeShape(double re, double im) {
        for (int i = largeShapes.size() - 1; i >= 0; i--) {
            boolean covers = true;
            for (Edge edge : largeShapes.get(i).edges) {
                covers &= edge.normalRe * re + edge.normalIm * im + edge.inset >= 0;
            }
            if (covers) {
                return largeShapes.get(i).level;
            }
        }
        return SmoothCount.INSIDE;
    }
}
