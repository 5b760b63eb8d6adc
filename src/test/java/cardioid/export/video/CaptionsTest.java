package cardioid.export.video;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.encode.Encoder;
import cardioid.model.view.ImageSize;
import cardioid.render.tour.Timeline;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CaptionsTest {
    private static final ImageSize SIZE = new ImageSize(400, 300);

    private static int[] captioned(int background, Encoder encoder, double opacity) {
        int[] pixels = new int[(int) SIZE.pixels()];
        Arrays.fill(pixels, background);
        Captions.paint(pixels, SIZE, encoder, new Timeline.Caption("A caption", opacity));
        return pixels;
    }

    /** The plate leaves 30% of white, level 77, which is 7.4% of its light. Half way to that is 53.7%, level 194. */
    @Test
    void aFadeAveragesLight() {
        assertThat(Arrays.stream(captioned(0xFFFFFF, Encoder.PLAIN, 1)).min().orElseThrow() & 0xFF)
                .isBetween(76, 77);
        assertThat(Arrays.stream(captioned(0xFFFFFF, Encoder.PLAIN, 0.5)).min().orElseThrow() & 0xFF)
                .isBetween(193, 194);
    }

    @Test
    void aCaptionShowsOnATransparentFrame() {
        int[] pixels = captioned(0, new Encoder(true, false), 1);

        assertThat(pixels[0]).isZero();
        assertThat(pixels).containsAnyOf(0xB2000000, 0xB3000000);
        assertThat(Arrays.stream(pixels).map(argb -> argb & 0xFF).max().orElseThrow())
                .isGreaterThan(200);
    }
}
