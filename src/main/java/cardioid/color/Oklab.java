package cardioid.color;

/**
 * A colour in Björn Ottosson's Oklab space, where a straight line looks like an even blend. The matrices are those that
 * he published for linear sRGB.
 */
record Oklab(double lightness, double a, double b) {

    static Oklab of(int rgb) {
        double red = Srgb.linear(rgb >> 16);
        double green = Srgb.linear(rgb >> 8);
        double blue = Srgb.linear(rgb);
        double l = StrictMath.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
        double m = StrictMath.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
        double s = StrictMath.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
        return new Oklab(
                0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
                1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
                0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s);
    }

    /** The hue is in turns. */
    static Oklab ofHue(double lightness, double chroma, double hue) {
        double angle = 2 * Math.PI * hue;
        return new Oklab(lightness, chroma * StrictMath.cos(angle), chroma * StrictMath.sin(angle));
    }

    double chroma() {
        return Math.sqrt(a * a + b * b);
    }

    /** In turns, from 0 to 1. */
    double hue() {
        return (StrictMath.atan2(b, a) / (2 * Math.PI) + 1) % 1;
    }

    double distanceTo(Oklab other) {
        return StrictMath.hypot(lightness - other.lightness, StrictMath.hypot(a - other.a, b - other.b));
    }

    Oklab toward(Oklab other, double share) {
        return new Oklab(
                lightness + (other.lightness - lightness) * share,
                a + (other.a - a) * share,
                b + (other.b - b) * share);
    }

    int toRgb() {
        float[][] light = new float[3][1];
        writeLight(light, 0);
        return Srgb.fromLinear(light[0][0], light[1][0], light[2][0]);
    }

    /** Puts its linear red, green and blue in three planes, as far as sRGB can show them. */
    void writeLight(float[][] planes, int index) {
        double l = cube(lightness + 0.3963377774 * a + 0.2158037573 * b);
        double m = cube(lightness - 0.1055613458 * a - 0.0638541728 * b);
        double s = cube(lightness - 0.0894841775 * a - 1.2914855480 * b);
        planes[0][index] = shown(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s);
        planes[1][index] = shown(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s);
        planes[2][index] = shown(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
    }

    private static float shown(double light) {
        return light < 0 ? 0 : light > 1 ? 1 : (float) light;
    }

    private static double cube(double value) {
        return value * value * value;
    }
}
