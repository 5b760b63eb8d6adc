package cardioid.color;

import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Palette;
import java.util.ArrayList;
import java.util.List;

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
        return new ColorSettings(
                from.palette().equals(to.palette()) ? from.palette() : blend(share),
                side.coloring(),
                ColorSettings.TABLE.between(from, to, share, cut),
                side.profile());
    }

    private Palette blend(double share) {
        boolean open = from.palette().isOpen() && to.palette().isOpen();
        double cyclesPerStop = open ? first.sweep() / (BLENDED_STOPS - 1) : 1.0 / BLENDED_STOPS;
        List<Palette.Stop> stops = new ArrayList<>();
        for (int stop = 0; stop < BLENDED_STOPS; stop++) {
            double cycles = stop * cyclesPerStop;
            double firstOpacity = first.opacityAtCycle(cycles);
            double lastOpacity = last.opacityAtCycle(cycles);
            double opacity = firstOpacity + (lastOpacity - firstOpacity) * share;
            Oklab color = Oklab.of(first.atCycle(cycles))
                    .toward(Oklab.of(last.atCycle(cycles)), Gradient.colorShare(share, lastOpacity, opacity));
            stops.add(new Palette.Stop(
                    (double) stop / (open ? BLENDED_STOPS - 1 : BLENDED_STOPS), color.toRgb(), opacity));
        }
        return new Palette(from.palette().name() + " to " + to.palette().name(), stops);
    }
}
