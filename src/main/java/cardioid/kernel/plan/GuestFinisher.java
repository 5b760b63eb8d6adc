package cardioid.kernel.plan;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.direct.TermFinisher;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Tracking;
import cardioid.kernel.lanes.TypedTallies;
import cardioid.math.Fma;
import cardioid.model.fractal.Formula;
import cardioid.model.sample.Channel;
import cardioid.model.sample.SmoothCount;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ends a guest's orbits from what its host has read, as its own kernel would have. One thread uses it at a time. */
final class GuestFinisher {
    private final Guest guest;
    private final PixelBatch hosts;
    private final PixelBatch own;
    private final TermFinisher finisher;
    private final double[] terms = new double[TermFinisher.GRADIENT];

    /** Rows of the host's readings. Those of the gate mean nothing if there is none. */
    private final double[][] gate;

    private final double[][] tallies;

    /** Null if nothing depends on z₀. */
    private final @Nullable FirstPoint firstPoint;

    /** @param firstTally where the guest's start among the host's */
    GuestFinisher(Guest guest, KernelView picture, PixelBatch hosts, int firstTally, LaneMathSelector selector) {
        this.guest = guest;
        this.hosts = hosts;
        OrbitGroup group = guest.group();
        Formula formula = group.formula();
        own = group.newBatch(group.parts(), group.slope(), false);
        finisher = new TermFinisher(
                new KernelView(
                        formula,
                        picture.grid(),
                        picture.limit() + group.spareSteps(),
                        new Tracking(group.statistic(), false)),
                selector);
        double[][] readings = hosts.samples().readings;
        int first = TypedTallies.FIRST_TALLY + firstTally;
        int firstInner = first + (guest.isGated() ? Gate.FIRST_INNER : 0);
        gate = Arrays.copyOfRange(readings, first, firstInner);
        tallies = Arrays.copyOfRange(
                readings, firstInner, firstInner + group.statistic().tallyCount());
        // A power map's statistics take in z₀ where that is the pixel, and the host's kernel does not.
        List<OrbitStatistic> seeingStart =
                formula.isJulia() && formula.dynamics().powerMap() != null ? group.parts() : List.of();
        firstPoint = guest.isGated() || !seeingStart.isEmpty() ? new FirstPoint(picture, seeingStart, selector) : null;
        terms[TermFinisher.THRESHOLD] =
                formula.dynamics().program().exits().get(0).threshold().knownReal();
    }

    /** Where {@link #finish} leaves the samples. */
    PixelBatch batch() {
        return own;
    }

    /** For when the host's batch has been computed. */
    void finish() {
        own.placeLike(hosts);
        if (firstPoint != null) {
            firstPoint.observe(hosts);
        }
        double[] counts = hosts.samples().counts;
        double[][] readings = hosts.samples().readings;
        finisher.clear();
        for (int pixel = 0; pixel < hosts.count(); pixel++) {
            if (guest.isGated() && hasClosed(pixel)) {
                stop(pixel, gate[Gate.POINTS][pixel], gate[Gate.Z][pixel], gate[Gate.Z + 1][pixel]);
            } else if (SmoothCount.escaped(counts[pixel])) {
                stop(
                        pixel,
                        readings[TypedTallies.STEPS][pixel] - 1,
                        readings[TypedTallies.Z][pixel],
                        readings[TypedTallies.Z + 1][pixel]);
            } else {
                own.samples().counts[pixel] = counts[pixel];
            }
        }
        finisher.finish(own.samples());
        if (guest.group().slope()) {
            takeSlope(Channel.SLOPE_RIGHT);
            takeSlope(Channel.SLOPE_UP);
        }
    }

    private boolean hasClosed(int pixel) {
        return !(norm(gate[Gate.Z][pixel], gate[Gate.Z + 1][pixel]) < guest.escapeNorm());
    }

    private void stop(int pixel, double stepsBefore, double re, double im) {
        terms[TermFinisher.Z] = re;
        terms[TermFinisher.Z + 1] = im;
        terms[TermFinisher.MEASURE] = norm(re, im);
        if (firstPoint != null) {
            boolean hasEarlierPoint = guest.isGated() && stepsBefore > 0;
            terms[TermFinisher.MEASURE_BEFORE] = hasEarlierPoint ? gate[Gate.LAST_NORM][pixel] : firstPoint.norm(pixel);
            firstPoint.putBefore(tallies, pixel, (int) stepsBefore);
        }
        finisher.add(pixel, stepsBefore, terms, tallies, pixel);
    }

    private static double norm(double re, double im) {
        return Fma.fma(re, re, im * im);
    }

    private void takeSlope(Channel channel) {
        double[] from = hosts.samples().row(0, channel);
        double[] to = own.samples().row(0, channel);
        for (int pixel = 0; pixel < hosts.count(); pixel++) {
            to[pixel] = SmoothCount.escaped(hosts.samples().counts[pixel]) ? from[pixel] : 0;
        }
    }
}
