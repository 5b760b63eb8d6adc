package cardioid.format.foreign.kalles;

import cardioid.color.Gradient;
import cardioid.math.Decimals;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Light;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.layer.ValueProfile;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Shear;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a scene as a Kalles Fraktaler location. */
public final class KfrWriter {
    /** The palette is sampled at this many even steps, since a .kfr has no positions for its colours. */
    private static final int COLOR_KEYS = 256;

    /** The FractalType of each of {@link Catalogue#CLASSICS}. */
    private static final List<Integer> TYPES = List.of(0, 1, 4);

    /** Kalles Fraktaler's cubic Mandelbar is ours turned by a right angle, so ours is written as a hybrid. */
    private static final String CUBIC_TRICORN =
            "UseHybridFormula: 1\r\nHybridFormula: 0/1|0,0,0,1,3,1,0;0,0,0,0,0,0,0;0\r\n";

    /** Kalles Fraktaler has the Burning Ship and the Mandelbar only up to this power. */
    private static final int MAX_FOLDED_POWER = 5;

    private KfrWriter() {}

    /** @throws InvalidInputException if Kalles Fraktaler does not have the fractal */
    public static String write(Scene scene, ImageSize size) {
        if (!(scene.fractal() instanceof Formula formula)
                || formula.isJulia()
                || formula.classicPower() == 0
                || (!formula.text().equals(Catalogue.MANDELBROT) && formula.classicPower() > MAX_FOLDED_POWER)) {
            throw new InvalidInputException("a .kfr file cannot hold Julia sets, figures, typed formulas, planes, "
                    + "or a Burning Ship or Tricorn above power 5");
        }
        Viewport view = scene.viewport();
        if (!view.shear().equals(Shear.NONE)) {
            throw new InvalidInputException("Cardioid cannot write a stretched or skewed view to a .kfr file");
        }
        // At a zoom of 1, Kalles Fraktaler shows a height of 4.
        BigDecimal zoom = BigDecimal.valueOf(4L * size.width())
                .divide(view.width().multiply(BigDecimal.valueOf(size.height())), new MathContext(20));
        ValueProfile profile = scene.colors().profile();
        double spacing = scene.colors().get(Paint.MAPPING) == Mapping.FIXED
                ? scene.colors().get(Paint.SPACING)
                : profile == null ? 256 : profile.mainRange();
        double countsPerCycle = spacing / scene.colors().get(Paint.DENSITY);
        return String.join(
                "\r\n",
                "Re: " + view.centre().re().toPlainString(),
                "Im: " + view.centre().im().toPlainString(),
                "Zoom: " + Decimals.text(zoom).replace('e', 'E'),
                "Iterations: " + scene.iterations().limit(),
                "IterDiv: "
                        + Decimals.text(
                                new BigDecimal(countsPerCycle / KallesColors.TABLE_ENTRIES, new MathContext(6))),
                "ColorMethod: 0",
                "Colors: " + colors(scene.colors().palette()),
                "InteriorColor: " + blueFirst(scene.colors().get(Paint.INSIDE)),
                "Smooth: 1",
                slopes(scene.colors(), formula.classicPower()),
                // A new type resets the power, so it must come first.
                "FractalType: " + TYPES.get(Catalogue.CLASSICS.indexOf(formula.text())),
                "Power: " + formula.classicPower(),
                "SeedR: " + formula.startFor(PlanePoint.ORIGIN).re().toPlainString(),
                "SeedI: " + formula.startFor(PlanePoint.ORIGIN).im().toPlainString(),
                "RotateAngle: " + Decimals.text(view.mirrored() ? view.rotation() : -view.rotation()),
                "ImagPointsUp: " + (view.mirrored() ? 0 : 1),
                formula.text().equals(Catalogue.TRICORN) && formula.classicPower() == 3 ? CUBIC_TRICORN : "");
    }

    /** Kalles Fraktaler has no relief that never fades. */
    private static String slopes(ColorSettings colors, int power) {
        if (colors.get(Light.RELIEF) == 0 || colors.get(Light.REACH) == 0) {
            return "Slopes: 0";
        }
        return String.join(
                "\r\n",
                "Slopes: 1",
                "SlopePower: "
                        + Math.round(colors.get(Light.REACH) * KallesColors.NOMINAL_WIDTH * StrictMath.log(power)),
                "SlopeRatio: " + Math.round(100 * colors.get(Light.RELIEF)),
                "SlopeAngle: " + Math.floorMod(180 - Math.round(colors.get(Light.ANGLE)), 360));
    }

    private static String colors(Palette palette) {
        Gradient gradient = new Gradient(palette);
        double span = palette.isOpen() ? 2 : 1;
        return IntStream.range(0, COLOR_KEYS)
                .mapToObj(key -> blueFirst(gradient.at(span * key / COLOR_KEYS)))
                .collect(Collectors.joining());
    }

    private static String blueFirst(int rgb) {
        return (rgb & 0xFF) + "," + (rgb >> 8 & 0xFF) + "," + (rgb >> 16 & 0xFF) + ",";
    }
}
