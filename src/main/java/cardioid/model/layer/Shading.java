package cardioid.model.layer;

import cardioid.model.InvalidInputException;
import cardioid.model.Named;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is shown besides the palette.
 *
 * @param coloring null unless the source is {@link ColorSource#TYPED}
 * @param magnitudeSteps the steps after which {@link ColorSource#MAGNITUDE} looks at z
 * @param filaments whether the distance estimate darkens pixels that the set passes through
 * @param relief the strength of the lighting, from 0 (off) to 1
 * @param reliefReach the distance from the set, in widths of the view, at which the ground has flattened so far that
 *     the relief is half as strong. With 0 the ground is equally steep everywhere.
 * @param lightAngle degrees anticlockwise from the picture's right
 * @param insideRgb sRGB as 0xRRGGBB
 */
public record Shading(
        ColorSource source,
        @Nullable Coloring coloring,
        int magnitudeSteps,
        boolean filaments,
        double relief,
        double reliefReach,
        double lightAngle,
        int insideRgb,
        boolean insideByPeriod) {
    public static final int MAX_MAGNITUDE_STEPS = 32;
    public static final double MAX_RELIEF_REACH = 1000;
    public static final Shading PLAIN = new Shading(ColorSource.COUNT, null, 6, false, 0, 0, 135, 0, false);

    public Shading {
        coloring = source != ColorSource.TYPED ? null : coloring != null ? coloring : Coloring.COUNT;
        if (magnitudeSteps < 1 || magnitudeSteps > MAX_MAGNITUDE_STEPS) {
            throw new InvalidInputException("the magnitude steps must be from 1 to 32");
        }
        if (!(relief >= 0 && relief <= 1)) {
            throw new InvalidInputException("the relief must be from 0 to 1");
        }
        if (!(reliefReach >= 0 && reliefReach <= MAX_RELIEF_REACH)) {
            throw new InvalidInputException("the relief's reach must be from 0 to 1000");
        }
        if (!(lightAngle >= 0 && lightAngle <= 360)) {
            throw new InvalidInputException("the light angle must be from 0 to 360 degrees");
        }
    }

    public Shading withSource(ColorSource newSource) {
        return new Shading(
                newSource,
                coloring,
                magnitudeSteps,
                filaments,
                relief,
                reliefReach,
                lightAngle,
                insideRgb,
                insideByPeriod);
    }

    /** What can be coloured by: each {@link ColorSource}, and then the named colourings. */
    public static List<Named> choices() {
        return Stream.<Named>concat(Arrays.stream(ColorSource.values()), Coloring.NAMED.stream())
                .toList();
    }

    /** The one of {@link #choices} that is in use. */
    public Named choice() {
        return coloring == null || coloring.name().isEmpty() ? source : coloring;
    }

    /** One of {@link #choices}, or any colouring. */
    public Shading withChoice(Named choice) {
        return choice instanceof Coloring typed
                ? new Shading(
                        ColorSource.TYPED,
                        typed,
                        magnitudeSteps,
                        filaments,
                        relief,
                        reliefReach,
                        lightAngle,
                        insideRgb,
                        insideByPeriod)
                : withSource((ColorSource) choice);
    }

    /** Whether a typed colouring gives orbits that never stop their colours. */
    public boolean typesInside() {
        return coloring != null && coloring.rule().inside() != null;
    }

    public Shading withMagnitudeSteps(int steps) {
        return new Shading(
                source, coloring, steps, filaments, relief, reliefReach, lightAngle, insideRgb, insideByPeriod);
    }

    public Shading withFilaments(boolean shown) {
        return new Shading(
                source, coloring, magnitudeSteps, shown, relief, reliefReach, lightAngle, insideRgb, insideByPeriod);
    }

    public Shading withRelief(double strength) {
        return new Shading(
                source,
                coloring,
                magnitudeSteps,
                filaments,
                strength,
                reliefReach,
                lightAngle,
                insideRgb,
                insideByPeriod);
    }

    public Shading withReliefReach(double widths) {
        return new Shading(
                source, coloring, magnitudeSteps, filaments, relief, widths, lightAngle, insideRgb, insideByPeriod);
    }

    public Shading withLightAngle(double degrees) {
        return new Shading(
                source, coloring, magnitudeSteps, filaments, relief, reliefReach, degrees, insideRgb, insideByPeriod);
    }

    public Shading withInsideRgb(int rgb) {
        return new Shading(
                source, coloring, magnitudeSteps, filaments, relief, reliefReach, lightAngle, rgb, insideByPeriod);
    }

    public Shading withInsideByPeriod(boolean byPeriod) {
        return new Shading(
                source, coloring, magnitudeSteps, filaments, relief, reliefReach, lightAngle, insideRgb, byPeriod);
    }
}
