package cardioid.kernel.deep.graph;

import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.deep.skip.Fold;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import java.util.Collections;
import java.util.List;

/**
 * Where an {@link OrbitStep} has its numbers. The stored values come last, since their number varies with the phase.
 *
 * @param parts twice the number of variables
 * @param mostStored the most values of {@link PerturbedPhase#stored} in any phase
 */
record StepLayout(int parts, int exits, boolean hasBlas, int mostStored) {
    /** Each position in a segment has many numbers, and opening one again takes full precision, so they are short. */
    private static final int SEGMENT_LENGTH = 1024;

    private static final List<OrbitStep.Size> SIZES = List.of(OrbitStep.Size.values());

    /** The reference's state less its nearest anchor's. */
    int offset(int part) {
        return part;
    }

    int size(OrbitStep.Size size) {
        return parts + SIZES.indexOf(size);
    }

    /** The reference's state before the step. */
    int state(int part) {
        return parts + SIZES.size() + part;
    }

    /** z after the step, as re and im. */
    int nextZ() {
        return state(parts);
    }

    /** An exit's measure after the step. */
    int measure(int exit) {
        return nextZ() + 2 + exit;
    }

    /** The step's {@link OrbitStep.Traits}, in their order. */
    int traits() {
        return measure(exits);
    }

    /** The step's BLA, if steps have them: its two risks, its clearance or −1, A and B. */
    private int bla() {
        return traits() + OrbitStep.Traits.COUNT;
    }

    /** A value of {@link PerturbedPhase#stored}, as re and im. */
    int stored(int index) {
        return bla() + (hasBlas ? 3 + parts * (parts + 2) : 0) + 2 * index;
    }

    OrbitSegment.Format format() {
        return new OrbitSegment.Format(SEGMENT_LENGTH, stored(mostStored), parts, state(0));
    }

    static void write(Bla bla, List<FloatExp> numbers) {
        Fold fold = bla.fold();
        Collections.addAll(
                numbers, bla.deltaRisk(), bla.pixelRisk(), fold == null ? FloatExp.of(-1) : fold.clearance());
        for (LinearMap map : List.of(bla.a(), bla.b())) {
            for (int place = 0; place < map.size(); place++) {
                numbers.add(map.entry(place));
            }
        }
    }

    Bla blaOf(OrbitSegment segment, int position) {
        int first = bla();
        return Bla.ofStep(
                LinearMap.of(parts, parts, place -> segment.wide(position, first + 3 + place)),
                LinearMap.of(parts, 2, place -> segment.wide(position, first + 3 + parts * parts + place)),
                segment.wide(position, first),
                segment.wide(position, first + 1),
                null,
                segment.plain(position, first + 2) < 0 ? null : new Fold(1, segment.wide(position, first + 2), false));
    }
}
