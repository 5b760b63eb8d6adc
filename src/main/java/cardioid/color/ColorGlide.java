package cardioid.color;

import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Palette;
import cardioid.model.layer.Shading;
import java.util.stream.IntStream;

/** The colour settings on the way from one scene's to another's. */
public final class ColorGlide {
    /** A blended palette is made anew for each frame. More stops would follow sharp edges better, and take longer. */
    private static final int BLENDED_STOPS = 256;

    private final ColorSettings from;
    private final ColorSettings to;
    private final Gradient first;
    private final Gradient last;

    public ColorGlide(ColorSettings from, ColorSettings to) {
        this.from = from;
        this.to = to;
        first = new Gradient(from.palette());
        last = new Gradient(to.palette());
    }

    /**
     * The settings at a share of the way. Those that cannot glide, such as the mapping and the profile, switch over at
     * the share {@code cut}.
     */
    public ColorSettings at(double share, double cut) {
        if (share <= 0 || share >= 1) {
            return share <= 0 ? from : to;
        }
        ColorSettings side = share < cut ? from : to;
        Shading start = from.shading();
        Shading end = to.shading();
        Shading shading = side.shading()
                .withRelief(start.relief() + (end.relief() - start.relief()) * share)
                .withReliefReach(reachBetween(start, end, side.shading(), share))
                .withLightAngle(turned(start.lightAngle(), end.lightAngle(), 360, share))
                .withInsideRgb(Srgb.mix(start.insideRgb(), end.insideRgb(), share));
        return new ColorSettings(
                from.palette().equals(to.palette()) ? from.palette() : blend(share),
                side.mapping(),
                from.mapping() == to.mapping() ? scaled(from.spacing(), to.spacing(), share) : side.spacing(),
                scaled(from.density(), to.density(), share),
                turned(from.offset(), to.offset(), 1, share),
                shading,
                side.profile());
    }

    /** Relief that fades in or out keeps its reach all the way. A reach of 0 is another kind of light, so it is cut. */
    private static double reachBetween(Shading start, Shading end, Shading side, double share) {
        if (start.relief() == 0 || end.relief() == 0) {
            return (start.relief() == 0 ? end : start).reliefReach();
        }
        return start.reliefReach() > 0 && end.reliefReach() > 0
                ? scaled(start.reliefReach(), end.reliefReach(), share)
                : side.reliefReach();
    }

    /** Interpolates by ratio. The result is clamped, since rounding past an end could leave the allowed range. */
    private static double scaled(double start, double end, double share) {
        double between = start * StrictMath.pow(end / start, share);
        return Math.max(Math.min(start, end), Math.min(Math.max(start, end), between));
    }

    /** Interpolates an angle the short way round. The result is from 0 up to one turn. */
    private static double turned(double start, double end, double turn, double share) {
        return start == end ? start : ((start + Math.IEEEremainder(end - start, turn) * share) % turn + turn) % turn;
    }

    private Palette blend(double share) {
        boolean open = from.palette().isOpen() && to.palette().isOpen();
        double cyclesPerStop = open ? first.sweep() / (BLENDED_STOPS - 1) : 1.0 / BLENDED_STOPS;
        int[] colors = IntStream.range(0, BLENDED_STOPS)
                .map(stop -> Oklab.of(first.atCycle(stop * cyclesPerStop))
                        .toward(Oklab.of(last.atCycle(stop * cyclesPerStop)), share)
                        .toRgb())
                .toArray();
        String name = from.palette().name() + " to " + to.palette().name();
        return open ? Palette.ramp(name, colors) : Palette.cycle(name, colors);
    }
}
