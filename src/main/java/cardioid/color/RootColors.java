package cardioid.color;

/**
 * The colours of orbits that converge: a tint for each root, bright where the root is reached soonest and
 * dark toward the edge of its basin. It never changes.
 */
final class RootColors {
    private static final int SHADES = 1024;

    /**
     * Brightness makes this many cycles for each of the palette's. It is tuned: more gives narrower bands in a basin.
     */
    private static final double PACE = 0.66;

    private final RootTints tints;

    /** From −1 for black to 1 for white. */
    private final double[] shades = new double[SHADES];

    RootColors(RootTints tints) {
        this.tints = tints;
        for (int shade = 0; shade < SHADES; shade++) {
            double depth = (1 - StrictMath.cos(2 * Math.PI * shade / SHADES)) / 2;
            // A tuned curve, from half way to white down to 0.9 of the way to black. The fourth power keeps the darkest
            // part narrow.
            shades[shade] = 0.5 - 0.85 * depth - 0.55 * depth * depth * depth * depth;
        }
    }

    /** The root is in turns, and the count in cycles of the palette. */
    int of(double root, double cycles) {
        int tint = tints.of(root);
        double shade = shades[(int) Math.floor(cycles * PACE * SHADES) & (SHADES - 1)];
        return shade < 0 ? Srgb.mix(tint, 0, -shade) : Srgb.mix(tint, 0xFFFFFF, shade);
    }
}
