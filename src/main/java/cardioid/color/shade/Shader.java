package cardioid.color.shade;

import cardioid.color.Gradient;
import cardioid.color.encode.ColorRow;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.LightRow;
import cardioid.color.encode.PackedLight;
import cardioid.formula.code.Value;
import cardioid.formula.fused.Fuser;
import cardioid.model.layer.ColorSettings;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns samples into colours, each pixel by itself, so tiles can never show seams. Any thread may use it. */
public final class Shader {
    private final List<Gradient> gradients;
    private final Channels channels;
    private final boolean hasAlpha;
    private final double longestCleanSide;
    private final Purpose purpose;

    /** It ends with a place in the palette if the colours are folded, and with a colour if not. */
    private final LaneRoutine routine;

    private final @Nullable FoldedColors folded;
    private final @Nullable FoldedCounts foldedCounts;

    private final @Nullable Fuser fuser;

    /** One that stays with the interpreter, for a few pixels. */
    public Shader(Scene scene) {
        this(scene, SmoothCount.UNESCAPED, null, Purpose.SCREEN, List.of());
    }

    /** One for a still or a film, all of whose samples are known. */
    public Shader(Scene scene, Fuser fuser) {
        this(scene, SmoothCount.UNESCAPED, fuser, Purpose.EXPORT, List.of());
    }

    /** One for the window. Counts from {@code revealed} upward are drawn as inside, as a lower limit would. */
    public Shader(Scene scene, double revealed, Fuser fuser) {
        this(scene, revealed, fuser, Purpose.SCREEN, List.of());
    }

    private Shader(Scene scene, double revealed, @Nullable Fuser fuser, Purpose purpose, List<Gradient> known) {
        this.fuser = fuser;
        this.purpose = purpose;
        Stages stages = new Stages(scene, revealed, purpose, known);
        gradients = stages.gradients;
        channels = stages.channels;
        hasAlpha = !stages.picture.isOpaque();
        Value place = purpose == Purpose.DEEP_EXPORT ? null : stages.decidingPlace();
        folded = place == null ? null : new FoldedColors(place, stages.picture);
        List<Value> results = place == null ? stages.picture.parts() : List.of(place);
        routine = new LaneRoutine(channels.code, channels.inputs, results, fuser, purpose != Purpose.SCREEN);
        longestCleanSide = Banding.longestCleanSide(scene, this);
        boolean isPlain = scene.layers().size() == 1 && channels.inputs.size() == 1 && !hasAlpha;
        foldedCounts =
                purpose == Purpose.FLIGHT && isPlain && revealed == SmoothCount.UNESCAPED ? foldCounts(scene) : null;
    }

    private @Nullable FoldedCounts foldCounts(Scene scene) {
        FoldedCounts table = new MappingStage(scene, 0, 1).newFoldedCounts();
        if (table != null) {
            int length = table.pixels.length;
            Samples samples = new Samples(length, scene.measures());
            table.writeCounts(samples.counts);
            paintByRoutine(samples, 0, new Raster(Encoder.PLAIN, table.pixels, length, 0), 0, 0, length, 1);
        }
        return table;
    }

    /** One for a picture of 16 bits, where a gradient's entries would show as steps. It is slower. */
    public static Shader smooth(Scene scene, Fuser fuser) {
        return new Shader(scene, SmoothCount.UNESCAPED, fuser, Purpose.DEEP_EXPORT, List.of());
    }

    /** A shader for the next frame of a flight or a film, which reuses what it can of this one's tables. */
    public Shader inMotion(Scene scene, double revealed) {
        return new Shader(scene, revealed, fuser, purpose == Purpose.SCREEN ? Purpose.FLIGHT : purpose, gradients);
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

    /** The colour that the Magnitude shading darkens, as 0xRRGGBB. */
    public static int magnitudeTint(ColorSettings colors) {
        Gradient gradient = new Gradient(colors.palette());
        return gradient.atCycle(PaletteStage.magnitudePlace(gradient, colors));
    }

    /** Whether a pixel can be transparent, even partly. */
    public boolean hasAlpha() {
        return hasAlpha;
    }

    /** Whether an 8-bit picture of that size gets a dither. */
    public boolean dithers(ImageSize size) {
        return Math.max(size.width(), size.height()) > longestCleanSide;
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
     * Writes the light of {@link #shade}'s colours for the first so many samples, if it can be looked up.
     *
     * @return false if it cannot, and then nothing is written
     */
    public boolean lookUpLight(Samples samples, int length, PackedLight light) {
        return lookUp(samples, length, (table, places, count, at) -> table.shade(places, count, light, at));
    }

    /** The same into floats. */
    public boolean lookUpLight(Samples samples, int length, LightRow light) {
        return lookUp(samples, length, (table, places, count, at) -> table.shade(places, count, light, at));
    }

    /** Writes the table's entries for so many places in the palette, from an index on. */
    private interface EntryWriter {
        void write(FoldedColors table, double[] places, int count, int at);
    }

    private boolean lookUp(Samples samples, int length, EntryWriter writer) {
        if (folded == null) {
            return false;
        }
        try (LaneRoutine.Lanes lanes = routine.borrow()) {
            for (int done = 0; done < length; done += LaneRoutine.LANES) {
                int count = Math.min(LaneRoutine.LANES, length - done);
                channels.load(samples, done, count, lanes);
                lanes.run(count);
                writer.write(folded, lanes.result(0), count, done);
            }
        }
        return true;
    }

    /**
     * Paints a rectangle with the pixels that the raster's encoder would make of {@link #shade}'s colours. In a
     * flight they may be those of a count very near the sample's.
     *
     * @param from where the rectangle's samples start. They follow row by row, with no gaps.
     */
    public void paint(Samples samples, int from, Raster raster, int left, int top, int width, int height) {
        if (foldedCounts == null || raster.encoder.hasAlpha() || raster.encoder.dithers()) {
            paintByRoutine(samples, from, raster, left, top, width, height);
            return;
        }
        for (int row = 0; row < height; row++) {
            foldedCounts.paint(
                    samples.counts, from + row * width, width, raster.pixels, raster.indexOf(left, top + row));
        }
    }

    private void paintByRoutine(Samples samples, int from, Raster raster, int left, int top, int width, int height) {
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
