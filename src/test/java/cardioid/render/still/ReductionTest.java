package cardioid.render.still;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReductionTest {
    @ParameterizedTest
    @CsvSource({"8, FF000000, FFFFFFFF, FFBCBCBC", "2, FF000000, FFFFFFFF, FFBCBCBC", "4, 00000000, CCFF8000, 66FF8000"
    })
    void stripesAverageInLinearLight(int width, String one, String other, String mean) {
        BufferedImage image = new BufferedImage(16, 8, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < 16 * 8; i++) {
            image.setRGB(i % 16, i / 16, Integer.parseUnsignedInt(i % 2 == 0 ? one : other, 16));
        }

        BufferedImage reduced = Reduction.toWidth(image, width);

        assertThat(reduced.getRGB(0, 0, width, width / 2, null, 0, width))
                .containsOnly(Integer.parseUnsignedInt(mean, 16));
    }
}
