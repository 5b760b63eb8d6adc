package cardioid.kernel.reference;

import cardioid.kernel.bla.Stretch;
import cardioid.kernel.lanes.PointTally;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where an {@link OrbitStep} has its numbers. The stored values come last, since their number varies with the phase.
 *
 * @param parts twice the number of variables
 */
public record StepLayout(int parts, int exits, boolean hasBlas) {
    private static final List<OrbitStep.Size> SIZES = List.of(OrbitStep.Size.values());

    /** The reference's state less its nearest anchor's. */
    public int offset(int part) {
        return part;
    }

    public int size(OrbitStep.Size size) {
        return parts + SIZES.indexOf(size);
    }

    /** The reference's state before the step. */
    public int state(int part) {
        return parts + SIZES.size() + part;
    }

    /** z after the step, as re and im. */
    public int nextZ() {
        return state(parts);
    }

    /** An exit's measure after the step. */
    public int measure(int exit) {
        return nextZ() + 2 + exit;
    }

    /** The step's BLA, if steps have them: its two risks, its clearance or −1, A and B. */
    private int bla() {
        return measure(exits);
    }

    /** A value of {@link PerturbedPhase#stored}, as re and im. */
    public int stored(int index) {
        return bla() + (hasBlas ? 3 + parts * (parts + 2) : 0) + 2 * index;
    }

    static void write(LinearBla bla, List<FloatExp> numbers) {
        Collections.addAll(
                numbers,
                bla.deltaRisk(),
                bla.pixelRisk(),
                Objects.requireNonNullElse(bla.clearance(), FloatExp.of(-1)));
        for (LinearMap map : List.of(bla.a(), bla.b())) {
            for (int place = 0; place < map.size(); place++) {
                numbers.add(map.entry(place));
            }
        }
    }

    /** The relative error of the step's BLA, without making the BLA. */
    public double errorOf(OrbitStep step, FloatExp delta, FloatExp deltaC) {
        return step.wide(bla()).times(delta).toDouble()
                + step.wide(bla() + 1).times(deltaC).toDouble();
    }

    private static ComplexExp pointOf(OrbitStep step, int place) {
        return ComplexExp.of(step.wide(place), step.wide(place + 1));
    }

    /** @param before the step before, if it is at hand */
    public LinearBla blaOf(int position, @Nullable OrbitStep before, OrbitStep step, PointTally tally, boolean barred) {
        int first = bla();
        PointTally.Step tallied = tally.of(
                position,
                pointOf(before == null ? step : before, state(0)),
                pointOf(step, state(0)),
                pointOf(step, nextZ()));
        FloatExp risk = barred || Double.isInfinite(tallied.risk())
                ? new FloatExp(1, 1L << 40)
                : step.wide(first).plus(FloatExp.of(tallied.risk() * Stretch.MAX_TOLERANCE));
        return new LinearBla(
                1,
                new LinearMap(parts, parts, place -> step.wide(first + 3 + place)),
                new LinearMap(parts, 2, place -> step.wide(first + 3 + parts * parts + place)),
                risk,
                step.wide(first + 1),
                tallied.tally(),
                step.plain(first + 2) < 0 ? null : step.wide(first + 2));
    }
}
