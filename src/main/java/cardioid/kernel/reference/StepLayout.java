package cardioid.kernel.reference;

import cardioid.kernel.lanes.PointTally;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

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

    public LinearBla blaOf(OrbitStep step, PointTally tally) {
        int first = bla();
        return new LinearBla(
                1,
                new LinearMap(parts, parts, place -> step.wide(first + 3 + place)),
                new LinearMap(parts, 2, place -> step.wide(first + 3 + parts * parts + place)),
                step.wide(first),
                step.wide(first + 1),
                tally.of(ComplexExp.of(step.wide(state(0)), step.wide(state(1)))),
                step.plain(first + 2) < 0 ? null : step.wide(first + 2));
    }
}
