package cardioid.color.encode;

/**
 * The sRGB transfer function of IEC 61966-2-1. It is a straight line up to a knee and a power above
 * it. Chebyshev fits stand in for the power, within half a 16-bit level: they give the same bits on every machine, and
 * with no branch and no table the JIT vectorises the loops.
 */
public final class Transfer {
    private static final float SLOPE = 12.92f;
    private static final float ENCODED_KNEE = 0.04045f;
    private static final float LINEAR_KNEE = ENCODED_KNEE / SLOPE;
    private static final float DECODED_AT_KNEE = decodingCurve(ENCODED_KNEE);
    private static final float ENCODED_AT_KNEE = encodingCurve(LINEAR_KNEE);

    private Transfer() {}

    /** From an encoded value to light. Both run from 0 to 1. */
    public static float decode(float encoded) {
        return Math.min(encoded, ENCODED_KNEE) * (1 / SLOPE)
                + (decodingCurve(Math.max(encoded, ENCODED_KNEE)) - DECODED_AT_KNEE);
    }

    /** From light to an encoded value. Both run from 0 to 1. */
    public static float encode(float light) {
        return Math.min(light, LINEAR_KNEE) * SLOPE + (encodingCurve(Math.max(light, LINEAR_KNEE)) - ENCODED_AT_KNEE);
    }

    /** From encoded values to light. The arrays may be the same. */
    public static void decode(float[] encoded, float[] light, int length) {
        for (int i = 0; i < length; i++) {
            light[i] = decode(encoded[i]);
        }
    }

    /** From light to encoded values. The arrays may be the same. */
    public static void encode(float[] light, float[] encoded, int length) {
        for (int i = 0; i < length; i++) {
            encoded[i] = encode(light[i]);
        }
    }

    /** ((value + 0.055) / 1.055)^2.4 but for a constant, as a polynomial in the square root. */
    private static float decodingCurve(float value) {
        float t = (float) Math.sqrt(value);
        float high = 0.23644273f + t * (0.7280019f + t * -0.03498847f);
        return t * (-0.000745229f + t * (0.03652276f + t * (0.033862084f + t * high)));
    }

    /** 1.055·light^(1/2.4) but for a constant, as a polynomial in the fourth root. */
    private static float encodingCurve(float light) {
        float t = (float) Math.sqrt((float) Math.sqrt(light));
        float high = 0.63876945f + t * (-0.306037f + t * 0.06487332f);
        return t * (0.14077678f + t * (1.3602256f + t * (-0.83896536f + t * high)));
    }
}
