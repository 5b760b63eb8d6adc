package cardioid.color.shade;

import cardioid.color.Gradient;
import cardioid.color.encode.ColorRow;
import cardioid.formula.fused.Fuser;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns samples into colours, each pixel by itself, so tiles can never show seams. Any thread may use it. */
public final class Shader {
    private final List<Gradient> gradients;
    private final Channels channels;
    private final boolean hasAlpha;

    /** It ends with a place in the palette if the colours are folded, and with a colour if not. */
    private final LaneRoutine routine;

    private final @Nullable FoldedColors folded;

    private final @Nullable Fuser fuser;

    /** One that stays with the interpreter, for a few pixels. */
    public Shader(Scene scene) {
        this(scene, SmoothCount.UNESCAPED, null, List.of());
    }

    public Shader(Scene scene, Fuser fuser) {
        this(scene, SmoothCount.UNESCAPED, fuser);
    }

    /** Counts from {@code revealed} upward are drawn as inside, as a lower limit would draw them. */
    public Shader(Scene scene, double revealed, Fuser fuser) {
        this(scene, revealed, fuser, List.of());
    }

    private Shader(Scene scene, double revealed, @Nullable Fuser fuser, List<Gradient> known) {
        this.fuser = fuser;
        gradients = new ArrayList<>();
        channels = new Channels(scene.measures());
        PaletteStage palette =
                new PaletteStage(channels, scene, 0, gradientOf(scene.colors().palette(), known), revealed);
        Rgba picture = LightStage.lit(channels, 0, scene.colors(), palette);
        hasAlpha = !picture.isOpaque();
        boolean folds = channels.code.followFrom(picture.parts(), palette.place);
        folded = folds ? new FoldedColors(palette.place, picture) : null;
        routine = new LaneRoutine(
                channels.code, channels.inputs, folds ? List.of(palette.place) : picture.parts(), fuser);
    }

    private Gradient gradientOf(Palette palette, List<Gradient> known) {
        Gradient found = null;
        for (Gradient gradient : known) {
            found = gradient.palette().equals(palette) ? gradient : found;
        }
        found = found != null ? found : new Gradient(palette);
        gradients.add(found);
        return found;
    }

    /** A shader for the next frame of a flight or a film, which reuses what it can of this one's tables. */
    public Shader inMotion(Scene scene, double revealed) {
        return new Shader(scene, revealed, fuser, gradients);
    }

    /**
     * The most by which two tunings of a scene differ in any layer, in cycles of the palette, over the values in their
     * profiles.
     */
    public static double cyclesApart(Scene one, Scene other) {
        double most = 0;
        for (int layer = 0; layer < one.layers().size(); layer++) {
            most = Math.max(most, MappingStage.cyclesApart(one, other, layer));
        }
        return most;
    }

    /** The colour that the Magnitude shading darkens: an open palette's last, or one from a closed palette's middle. */
    public static int magnitudeTint(ColorSettings colors) {
        return magnitudeTint(new Gradient(colors.palette()), colors);
    }

    static int magnitudeTint(Gradient gradient, ColorSettings colors) {
        return gradient.atCycle(colors.get(Paint.OFFSET) + (gradient.sweep() < 1 ? 0.5 : 0.45));
    }

    /** Whether a pixel can be transparent, even partly. */
    public boolean hasAlpha() {
        return hasAlpha;
    }

    /** Writes the colours of a run of samples, from the start of the row. */
    public void shade(Samples samples, int from, int length, ColorRow colors) {
        try (LaneRoutine.Lanes lanes = routine.borrow()) {
            for (int done = 0; done < length; done += LaneRoutine.LANES) {
                int count = Math.min(LaneRoutine.LANES, length - done);
                channels.load(samples, from + done, count, lanes);
                lanes.run(count);
                if (folded != null) {
                    folded.shade(lanes.result(0), count, colors, done);
                } else {
                    lanes.store(count, colors, done);
                }
            }
        }
    }

    /**
     * Paints a rectangle with the pixels that the raster's encoder would make of {@link #shade}'s colours.
     *
     * @param from where the rectangle's samples start. They follow row by row, with no gaps.
     */
    public void paint(Samples samples, int from, Raster raster, int left, int top, int width, int height) {
        try (LaneRoutine.Lanes lanes = routine.borrow()) {
            for (int done = 0; done < width * height; done += LaneRoutine.LANES) {
                int count = Math.min(LaneRoutine.LANES, width * height - done);
                channels.load(samples, from + done, count, lanes);
                lanes.run(count);
                if (folded == null) {
                    lanes.store(count, lanes.colors, 0);
                }
                for (int lane = 0; lane < count; ) {
                    int column = (done + lane) % width;
                    int run = Math.min(count - lane, width - column);
                    paintRun(lanes, lane, run, raster, left + column, top + (done + lane) / width);
                    lane += run;
                }
            }
        }
    }

    private void paintRun(LaneRoutine.Lanes lanes, int from, int length, Raster raster, int x, int y) {
        if (folded != null) {
            folded.paint(lanes.result(0), from, length, raster, x, y);
        } else {
            raster.encoder.round(lanes.colors, from, length, x, y, raster.pixels, raster.indexOf(x, y));
        }
    }
}
