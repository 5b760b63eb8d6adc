package cardioid.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TimeLeftTest {
    private static final long SECOND = 1_000_000_000;

    @Test
    void aSlowStartIsForgotten() {
        TimeLeft timeLeft = new TimeLeft();
        String text = "";
        for (int second = 0; second <= 24; second++) {
            double share = second <= 4 ? second * 1e-6 : (second - 4) / 100.0;
            text = timeLeft.describe("Rendering", share, second * SECOND);
        }
        assertThat(text).isEqualTo("Rendering 20%, 80 s left");
    }

    @Test
    void aNewActivityGetsNoGuessAtFirst() {
        TimeLeft timeLeft = new TimeLeft();
        timeLeft.describe("Surveying", 0, 0);
        assertThat(timeLeft.describe("Surveying", 0.5, 10 * SECOND)).isEqualTo("Surveying 50%, 10 s left");
        assertThat(timeLeft.describe("Rendering", 0.75, 11 * SECOND)).isEqualTo("Rendering 75%");
    }
}
