package cardioid.kernel.direct;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Point;
import cardioid.formula.graph.Exit;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.Runner;
import cardioid.math.FastLog;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import java.util.Arrays;
import java.util.Objects;

/**
 * Finishes the orbits of a power map, whose smooth count can be read from any iterate past the escape radius. A lane
 * that escaped within a burst has mostly overflowed by its end, so such lanes are gathered as they were before it, and
 * stepped again in short strides. That close to escape, plain doubles are enough at any depth.
 */
public sealed class PotentialFinisher extends Finisher permits QuadraticFinisher, RadiusFinisher {
    /** Longer than any burst. A lane that has not escaped after so many more steps was not escaping after all. */
    static final int MAX_STEPS = 256;

    /** A |z|² below this is still finite, so the count can be read from it without a replay. */
    private static final double NO_OVERFLOW = 1e300;

    final Loops loops;
    final Lanes escaping;

    private final Runner step;
    private final double[] index;
    private final double[] iterations;
    private final double[][] z;
    private final double[][] c;
    private final double[][] jacobian;
    private final double[][] tallies;

    /** z twice, since no cycle is looked for here. */
    private final double[][] searched;

    private final Potential potential;

    /** Whether a later iterate than the first past the radius will do. */
    private final boolean mayOvershoot;

    /**
     * Steps between two looks. From within the escape radius they take |z|² to about 2^(16·degree^stride), so
     * degree^stride must be below 64 for that to fit a double.
     */
    private final int stride;

    public static PotentialFinisher of(DirectCode code, Loops loops) {
        if (code.view.radius() != null) {
            return new RadiusFinisher(code, loops);
        }
        return QuadraticFinisher.serves(code.view)
                ? new QuadraticFinisher(code, loops)
                : new PotentialFinisher(code, loops);
    }

    PotentialFinisher(DirectCode code, Loops loops) {
        super(code);
        this.loops = loops;
        step = new Runner(code.untested);
        escaping = new Lanes(code.layout);
        index = escaping.row(code.index);
        iterations = escaping.row(code.steps);
        z = escaping.rows(code.variables);
        c = escaping.rows(code.pixel);
        jacobian = escaping.rows(code.jacobian);
        tallies = escaping.rows(code.tallies);
        searched = new double[][] {z[0], z[1], z[0], z[1]};
        PowerMap map = Objects.requireNonNull(code.dynamics.powerMap());
        int degree = map.degree();
        potential = new Potential(this, map);
        mayOvershoot = view.isPlain() && !view.wholeSteps() && view.radius() == null;
        stride = !mayOvershoot || degree > 6 ? 1 : degree > 3 ? 2 : 6 - degree;
    }

    @Override
    public void clear() {
        escaping.clear();
    }

    @Override
    void addEscaped(Lanes lanes, int[] list, int number, long iterationsAtCheckpoint, int steps, Samples samples) {
        double[] x = lanes.row(code.variables[0]);
        double[] y = lanes.row(code.variables[1]);
        double[] pixels = lanes.row(code.index);
        int overflowed = 0;
        for (int i = 0; i < number; i++) {
            int lane = list[i];
            double norm = x[lane] * x[lane] + y[lane] * y[lane];
            if (mayOvershoot && norm < NO_OVERFLOW) {
                write((int) pixels[lane], norm, (double) (iterationsAtCheckpoint + steps), lane, samples);
            } else {
                list[overflowed++] = lane;
            }
        }
        escaping.addCopies(lanes, list, overflowed, true);
        Arrays.fill(iterations, escaping.count - overflowed, escaping.count, (double) iterationsAtCheckpoint);
    }

    /**
     * What perturbed lanes differ from.
     *
     * @param scale brings δ and its Jacobian from their group's unit to 1
     * @param pixelSize turns cx and cy into δc
     * @param position in the reference orbit
     */
    public record Origin(Point z, double scale, Point c, double pixelSize, int position) {}

    /** Takes over the first so many lanes in the list, as they were at their checkpoint. */
    public void addPerturbed(DeltaLanes source, int[] list, int number, Origin origin) {
        gather(z[0], source.atCheckpoint(source.x), list, number, origin.scale, origin.z.re());
        gather(z[1], source.atCheckpoint(source.y), list, number, origin.scale, origin.z.im());
        gather(c[0], source.cx, list, number, origin.pixelSize, origin.c.re());
        gather(c[1], source.cy, list, number, origin.pixelSize, origin.c.im());
        gather(index, source.pixel, list, number, 1, 0);
        gather(iterations, source.start, list, number, 1, origin.position);
        for (int i = 0; i < jacobian.length; i++) {
            gather(jacobian[i], source.atCheckpoint(source.jacobian[i]), list, number, origin.scale, 0);
        }
        for (int i = 0; i < tallies.length; i++) {
            gather(tallies[i], source.atCheckpoint(source.tallies[i]), list, number, 1, 0);
        }
        escaping.count += number;
    }

    private void gather(double[] target, double[] source, int[] list, int number, double scale, double shift) {
        for (int i = 0, first = escaping.count; i < number; i++) {
            target[first + i] = shift + scale * source[list[i]];
        }
    }

    @Override
    public void finish(PixelBatch batch) {
        Samples samples = batch.samples();
        for (int taken = 0; taken < MAX_STEPS && !escaping.isEmpty(); taken += stride) {
            int found = loops.findFinished(escaping, searched, Exit.ESCAPE_NORM, 0);
            for (int i = 0; i < found; i++) {
                int lane = escaping.found[i];
                write(
                        (int) index[lane],
                        z[0][lane] * z[0][lane] + z[1][lane] * z[1][lane],
                        iterations[lane] + taken,
                        lane,
                        samples);
            }
            escaping.removeFound(found);
            step.run(escaping, stride);
        }
        for (int lane = 0; lane < escaping.count; lane++) {
            writeStaying((int) index[lane], tallies, lane, SmoothCount.UNESCAPED, samples);
        }
    }

    /**
     * Writes the sample of an escaped lane. The norm is |z|² of a finite z past the radius, after {@code done} steps.
     * Unless {@link #mayOvershoot}, that is the first such z, and the lane is one of {@link #escaping}.
     */
    void write(int pixel, double norm, double done, int lane, Samples samples) {
        if (samples.readings.length > 0) {
            writeReadings(pixel, done, new Point(z[0][lane], z[1][lane]), tallies, lane, samples);
        }
        double log2OfSize = FastLog.log2(norm) / 2;
        if (potential.write(pixel, log2OfSize, done, tallies, lane, samples) && jacobian.length > 0) {
            writeSlope(pixel, lane, 1 / (norm * log2OfSize * Math.log(2)), samples);
        }
    }

    /** The gradient of log log |z|. */
    private void writeSlope(int pixel, int lane, double scale, Samples samples) {
        double x = z[0][lane];
        double y = z[1][lane];
        double alongRe = x * jacobian[0][lane] + y * jacobian[1][lane];
        double alongIm = jacobian.length > 2
                ? x * jacobian[2][lane] + y * jacobian[3][lane]
                : y * jacobian[0][lane] - x * jacobian[1][lane];
        writeSlope(pixel, alongRe * scale, alongIm * scale, samples);
    }
}
