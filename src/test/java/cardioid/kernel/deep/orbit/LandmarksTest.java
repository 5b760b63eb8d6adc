package cardioid.kernel.deep.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cardioid.math.FloatExp;
import cardioid.model.fractal.Iterations;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LandmarksTest {
    private static Landmarks.Goal covering(long log2OfRadius) {
        return new Landmarks.Goal(Iterations.MAX, Map.of(Landmarks.Reason.COVERED, new FloatExp(1, log2OfRadius)));
    }

    private static Orbit.End at(int position) {
        return Orbit.End.at(position, List.of(), null);
    }

    @Test
    void aGoalGetsItsFirstEndHoweverFarTheOrbitHasGone() {
        Landmarks landmarks = new Landmarks();
        landmarks.note(Landmarks.Reason.COVERED, -50, at(100));
        landmarks.note(Landmarks.Reason.CONTRACTED, -500, at(150));
        landmarks.note(Landmarks.Reason.COVERED, -90, at(200));
        assertThat(landmarks.firstFor(covering(-95))).isNull();

        landmarks.stop(at(300));

        assertThat(landmarks.firstFor(covering(-40))).isEqualTo(at(100));
        assertThat(landmarks.firstFor(covering(-60))).isEqualTo(at(200));
        assertThat(landmarks.firstFor(covering(-95))).isEqualTo(at(300));
    }

    /** Along a chaotic orbit nearly every step would be one, and fill the memory. */
    @Test
    void aSizeThatNoGoalAsksForSetsNoRecord() {
        Landmarks landmarks = new Landmarks();

        landmarks.heedOnly(covering(-100));

        assertThat(landmarks.isRecord(Landmarks.Reason.COVERED, -50)).isTrue();
        assertThat(landmarks.isRecord(Landmarks.Reason.UNRESOLVED, -50)).isFalse();
    }

    @Test
    void aPassThatIsNotedAgainAfterACancelCountsOnce() {
        Landmarks landmarks = new Landmarks();
        Anchor anchor = new Anchor(1, 1, List.of());

        for (int position : new int[] {10, 20, 20, 30, 40}) {
            landmarks.notePass(position, anchor, -40);
        }

        assertThat(landmarks.visitsUpTo(39).haunted()).isNull();
        assertThat(landmarks.visitsUpTo(40).haunted()).isEqualTo(anchor);
    }

    @Test
    void theEndOfAnOrbitWhosePeriodKeepsDoublingIsForeseen() {
        Landmarks landmarks = new Landmarks();
        for (int doublings = 0; doublings < 8; doublings++) {
            landmarks.note(
                    Landmarks.Reason.COVERED, Math.round(-100 * Math.pow(1.5, doublings)), at(1000 << doublings));
        }

        assertThat(landmarks.shareOfWayTo(covering(Math.round(-100 * Math.pow(1.5, 9))), 128_000))
                .isCloseTo(0.25, withinPercentage(5));
    }
}
