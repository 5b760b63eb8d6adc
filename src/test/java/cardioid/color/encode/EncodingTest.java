package cardioid.color.encode;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
    private static double exactLight(double value) {
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static int[] averageOf(Encoder encoder, int y, int[]... samples) {
        int length = samples[0].length;
        ColorRow colors = new ColorRow(length);
        LightAverage sum = new LightAverage(length, encoder.hasAlpha());
        for (int[] sample : samples) {
            IntStream.range(0, length).forEach(i -> colors.setArgb(i, sample[i]));
            sum.add(colors, length);
        }
        sum.take(colors, length);
        int[] pixels = new int[length];
        encoder.round(colors, 0, length, 0, y, pixels, 0);
        return pixels;
    }

    @Test
    void everySixteenBitLevelFollowsTheStandardBothWays() {
        for (int level = 0; level <= 0xFFFF; level++) {
            double light = exactLight(level / 65535.0);
            float[] values = {level / 65535f};
            Transfer.decode(values, values, 1);
            assertEquals(light, values[0], 1e-6);
            Transfer.encode(values, values, 1);
            assertEquals(level, values[0] * 65535.0, 0.49);
            values[0] = (float) light;
            Transfer.encode(values, values, 1);
            assertEquals(level, values[0] * 65535.0, 0.49);
        }
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void anAverageOfOneExactColourIsThatColourAnywhere(boolean hasAlpha, boolean dithers) {
        int[] row = IntStream.range(0, 256 * Dither.WIDTH)
                .map(x -> x / Dither.WIDTH)
                .map(level ->
                        (hasAlpha ? Math.max(1, level * 7 & 0xFF) << 24 : 0) | level * 0x10001 | (255 - level) << 8)
                .toArray();
        for (int y = 0; y < Dither.HEIGHT; y++) {
            assertArrayEquals(row, averageOf(new Encoder(hasAlpha, dithers), y, row, row, row));
        }
    }

    @Test
    void packedLightGivesExactColoursBackUnderTheDither() {
        ColorRow colors = new ColorRow(1);
        LightRow light = new LightRow(1, false);
        PackedLight packed = new PackedLight(1);
        for (int level = 0; level < 256; level++) {
            int rgb = level << 16 | (255 - level) << 8 | level / 2;
            colors.setRgb(0, rgb);
            light.set(colors, 1);
            packed.set(0, light, 0, 1);
            packed.mix(packed, level);
            long levels = packed.levels(0);
            for (int place = 0; place < 16; place++) {
                assertEquals(rgb, new Encoder(false, true).round(levels, place, place / 4));
            }
        }
    }

    @Test
    void packedPartsAreMixedEachByItself() {
        PackedLight pixel = packed(0xFF00FF00);
        int[] rounded = new int[1];

        pixel.mix(packed(0xFFFF00FF), 64);
        Encoder.PLAIN.round(pixel, 0, rounded, 0);

        // A quarter of the light is level 137, and three quarters are level 225.
        assertEquals(0x89E189, rounded[0]);
    }

    private static PackedLight packed(int argb) {
        ColorRow colors = new ColorRow(1);
        colors.setArgb(0, argb);
        LightRow light = new LightRow(1, true);
        light.set(colors, 1);
        PackedLight packed = new PackedLight(1);
        packed.set(0, light, 0, 1);
        return packed;
    }

    @Test
    void halfBlackAndHalfWhiteIsHalfTheLight() {
        assertEquals(0xBCBCBC, averageOf(Encoder.PLAIN, 0, new int[] {0}, new int[] {0xFFFFFF})[0]);
    }

    @Test
    void aTransparentSampleThinsAColourWithoutDarkeningIt() {
        int[] orange = {0xFFFF8020};
        assertEquals(0x55FF8020, averageOf(new Encoder(true, false), 0, orange, new int[1], new int[] {0xFF})[0]);
    }

    @Test
    void valuesOutOfRangeAreClamped() {
        ColorRow colors = new ColorRow(1);
        colors.red[0] = 1e9f;
        colors.green[0] = -0.2f;
        colors.blue[0] = 1.01f;
        int[] pixel = new int[1];
        Encoder.PLAIN.round(colors, 0, 1, 0, 0, pixel, 0);
        assertEquals(0xFF00FF, pixel[0]);
    }
}
