package cardioid.model;

import org.jspecify.annotations.Nullable;

/**
 * How samples become colours.
 *
 * @param density how fast the palette repeats, where 1 is the default
 * @param offset how far the palette is turned, in cycles
 * @param profile null until the renderer has fitted one to the view
 */
public record ColorSettings(
        Palette palette,
        Mapping mapping,
        double density,
        double offset,
        Shading shading,
        @Nullable ValueProfile profile) {
    public static final double MIN_DENSITY = 0.01;
    public static final double MAX_DENSITY = 100;

    public ColorSettings {
        if (!(density >= MIN_DENSITY && density <= MAX_DENSITY)) {
            throw new InvalidInputException("the density must be from 0.01 to 100");
        }
        if (!(offset >= 0 && offset <= 1)) {
            throw new InvalidInputException("the offset must be from 0 to 1");
        }
    }

    public static ColorSettings of(Palette palette) {
        return new ColorSettings(palette, Mapping.LOGARITHMIC, 1, 0, Shading.PLAIN, null);
    }

    public ColorSettings withPalette(Palette newPalette) {
        return new ColorSettings(newPalette, mapping, density, offset, shading, profile);
    }

    public ColorSettings withMapping(Mapping newMapping) {
        return new ColorSettings(palette, newMapping, density, offset, shading, profile);
    }

    public ColorSettings withDensity(double newDensity) {
        return new ColorSettings(palette, mapping, newDensity, offset, shading, profile);
    }

    public ColorSettings withOffset(double newOffset) {
        return new ColorSettings(palette, mapping, density, newOffset, shading, profile);
    }

    /** A new source has values of its own, so the profile is dropped with the old one. */
    public ColorSettings withShading(Shading newShading) {
        return new ColorSettings(
                palette,
                mapping,
                density,
                offset,
                newShading,
                newShading.source() == shading.source() ? profile : null);
    }

    public ColorSettings withProfile(@Nullable ValueProfile newProfile) {
        return new ColorSettings(palette, mapping, density, offset, shading, newProfile);
    }
}
