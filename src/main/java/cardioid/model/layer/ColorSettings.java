package cardioid.model.layer;

import cardioid.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How samples become colours.
 *
 * @param spacing the counts in one cycle, where the mapping is {@link Mapping#FIXED}
 * @param density how fast the palette repeats, where 1 is the default
 * @param offset how far the palette is turned, in cycles
 * @param profile null until the renderer has fitted one to the view
 */
public record ColorSettings(
        Palette palette,
        Mapping mapping,
        double spacing,
        double density,
        double offset,
        Shading shading,
        @Nullable ValueProfile profile) {
    public static final double MIN_DENSITY = 0.01;
    public static final double MAX_DENSITY = 100;
    public static final double DEFAULT_SPACING = 64;
    public static final double MIN_SPACING = 1e-9;
    public static final double MAX_SPACING = 1e12;

    public ColorSettings {
        if (!(spacing >= MIN_SPACING && spacing <= MAX_SPACING)) {
            throw new InvalidInputException("the spacing must be from 1e-9 to 1e12");
        }
        // An unused spacing is reset, so that settings which draw the same are equal.
        spacing = mapping == Mapping.FIXED ? spacing : DEFAULT_SPACING;
        if (!(density >= MIN_DENSITY && density <= MAX_DENSITY)) {
            throw new InvalidInputException("the density must be from 0.01 to 100");
        }
        if (!(offset >= 0 && offset <= 1)) {
            throw new InvalidInputException("the offset must be from 0 to 1");
        }
    }

    public static ColorSettings of(Palette palette) {
        return new ColorSettings(palette, Mapping.LOGARITHMIC, DEFAULT_SPACING, 1, 0, Shading.PLAIN, null);
    }

    public ColorSettings withPalette(Palette newPalette) {
        return new ColorSettings(newPalette, mapping, spacing, density, offset, shading, profile);
    }

    /** A spacing that is newly fixed starts at one cycle over most of the view, to two digits. */
    public ColorSettings withMapping(Mapping newMapping) {
        if (newMapping == Mapping.FIXED && mapping != Mapping.FIXED && profile != null) {
            double reach = Math.max(MIN_SPACING, Math.min(MAX_SPACING, profile.mainRange()));
            return withSpacing(new BigDecimal(reach, new MathContext(2)).doubleValue());
        }
        return new ColorSettings(palette, newMapping, spacing, density, offset, shading, profile);
    }

    /** Also sets the mapping to {@link Mapping#FIXED}. */
    public ColorSettings withSpacing(double counts) {
        return new ColorSettings(palette, Mapping.FIXED, counts, density, offset, shading, profile);
    }

    /**
     * Settings that the renderer will fit afresh. With a fixed spacing, the mapping, density, offset and source go back
     * to their defaults too.
     */
    public ColorSettings fitted() {
        return mapping == Mapping.FIXED
                ? of(palette).withShading(shading.withSource(ColorSource.COUNT))
                : withProfile(null);
    }

    public ColorSettings withDensity(double newDensity) {
        return new ColorSettings(palette, mapping, spacing, newDensity, offset, shading, profile);
    }

    public ColorSettings withOffset(double newOffset) {
        return new ColorSettings(palette, mapping, spacing, density, newOffset, shading, profile);
    }

    /** A new source has values of its own, so the profile is dropped with the old one. */
    public ColorSettings withShading(Shading newShading) {
        return new ColorSettings(
                palette,
                mapping,
                spacing,
                density,
                offset,
                newShading,
                newShading.source() == shading.source() && Objects.equals(newShading.coloring(), shading.coloring())
                        ? profile
                        : null);
    }

    public ColorSettings withProfile(@Nullable ValueProfile newProfile) {
        return new ColorSettings(palette, mapping, spacing, density, offset, shading, newProfile);
    }
}
