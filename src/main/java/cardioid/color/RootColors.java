package cardioid.color;

/**
 * The colours of orbits that converge: a hue of the palette for each root, bright where the root is reached soonest and
 * dark toward the edge of its basin. It never changes.
 */
final class RootColors {
    private static final int HUES = 512;
    private static final int SHADES = 1024;

    /** Every hue is brought to this lightness in Oklab, so that no basin is lost in a dark part of the palette. */
    private static final double LIGHTNESS = 0.74;

    /** Every hue's chroma in Oklab is scaled to this, but is raised by no more than MAX_BOOST, so greys stay grey. */
    private static final double CHROMA = 0.15;

    private static final double MAX_BOOST = 4;

    /** Puts the roots of z³ = 1 on the three strongest colours of the default palette. */
    private static final double FIRST_HUE = 0.30;

    /**
     * Brightness makes this many cycles for each of the palette's. It is tuned: more gives narrower bands in a basin.
     */
    private static final double PACE = 0.66;

    private final int[] tints = new int[HUES];

    /** From −1 for black to 1 for white. */
    private final double[] shades = new double[SHADES];

    RootColors(Gradient gradient, double offset) {
        for (int hue = 0; hue < HUES; hue++) {
            Oklab color = Oklab.of(gradient.atCycle(offset + FIRST_HUE + (double) hue / HUES));
            double boost =
                    Math.min(MAX_BOOST, CHROMA / (Math.sqrt(color.a() * color.a() + color.b() * color.b()) + 1e-9));
            tints[hue] = new Oklab(LIGHTNESS, color.a() * boost, color.b() * boost).toRgb();
        }
        for (int shade = 0; shade < SHADES; shade++) {
            double depth = (1 - StrictMath.cos(2 * Math.PI * shade / SHADES)) / 2;
            // A tuned curve, from half way to white down to 0.9 of the way to black. The fourth power keeps the darkest
            // part narrow.
            shades[shade] = 0.5 - 0.85 * depth - 0.55 * depth * depth * depth * depth;
        }
    }

    /** The root is in turns, and the count in cycles of the palette. */
    int of(double root, double cycles) {
        int tint = tints[(int) Math.floor(root * HUES) & (HUES - 1)];
        double shade = shades[(int) Math.floor(cycles * PACE * SHADES) & (SHADES - 1)];
        return shade < 0 ? Srgb.mix(tint, 0, -shade) : Srgb.mix(tint, 0xFFFFFF, shade);
    }
}
