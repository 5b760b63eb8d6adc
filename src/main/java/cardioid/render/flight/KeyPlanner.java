package cardioid.render.flight;

import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.Viewport;
import cardioid.render.Region;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Chooses the next key, which is a view that is rendered ahead of a flight, and how many pixels there is time for.
 * Distances along the course are in doublings of the zoom. The surveyor's thread makes one for each choice.
 */
public final class KeyPlanner {
    /**
     * Doublings between keys, when there is time to spare. A key is then magnified by at most 2^0.7, about 1.6. Closer
     * keys are sharper, and cost more.
     */
    private static final double SPACING = 0.7;
    /** Doublings that the view may travel while one key is rendered. A key that would take longer gets fewer pixels. */
    private static final double MAX_SPACING = 1.1;
    /** Doublings by which a key should be finished before the view reaches it. */
    private static final double MIN_LEAD = 0.5;

    /** Doublings. Nothing farther ahead is planned, since the course may change. */
    private static final double MAX_LEAD = 2;

    /** Doublings between the views along the course that are checked for a key. */
    private static final double LEAD_STEP = 0.15;

    /** The least time for a key, however fast the flight. With less, keys would be too coarse to be of use. */
    private static final double MIN_SECONDS = 0.12;

    /** The most time for a key, however slow the flight, so that a change of course is soon followed. */
    private static final double MAX_SECONDS = 0.7;

    /** The narrowest key, as a share of the picture's width in pixels. */
    private static final double MIN_RESOLUTION = 1.0 / 16;
    /** A key that can afford this share of the picture's width gets all of it, which saves scaling it. */
    private static final double NEARLY_FULL = 0.9;
    /** Where a view is checked for keys, as shares of each side: near the edges, and in the middle. */
    private static final double[] PROBES = {0.02, 0.5, 0.98};

    /** @param seconds the time that its rendering may take */
    public record Key(Viewport view, ImageSize size, double seconds) {}

    /** How well the keys show a view, from worst to best. */
    private enum Cover {
        NONE,
        COARSE,
        FINE
    }

    private final KeyViews keys;
    private final Scene scene;
    private final ImageSize size;
    private final Course course;

    public KeyPlanner(KeyViews keys, Scene scene, ImageSize size, Course course) {
        this.keys = keys;
        this.scene = scene;
        this.size = size;
        this.course = course;
    }

    /** The fastest pace at which keys of this cost still get all their pixels. */
    public static double sharpPace(double secondsPerFrame) {
        return SPACING / secondsPerFrame;
    }

    /** Empty if all that lies ahead is there already. */
    public Optional<Key> next(long nowNanos, double secondsPerPixel) {
        double budget = Math.max(MIN_SECONDS, Math.min(MAX_SECONDS, MAX_SPACING / course.pace()));
        double fullSeconds = secondsPerPixel * size.pixels();
        ImageSize affordable = scaled(Math.sqrt(budget / fullSeconds));
        long doneNanos = nowNanos + (long) (1e9 * Math.min(budget, fullSeconds));
        for (double lead = MIN_LEAD; lead <= MAX_LEAD; lead += LEAD_STEP) {
            Viewport view = ahead(doneNanos, lead);
            Cover cover = coverOf(view);
            if (cover != Cover.FINE) {
                // When zooming out, a key of just this view would at once be too narrow again. So one that lies farther
                // along is taken, which holds the views up to there.
                Viewport farther = ahead(doneNanos, lead + SPACING - LEAD_STEP);
                boolean widens = cover == Cover.NONE && farther.doublingsBelow(view) < 0;
                return Optional.of(new Key(widens ? farther : view, affordable, budget));
            }
        }
        Viewport destination = course.destination();
        return destination == null || !scaled(1).equals(size) || hasExactly(destination)
                ? Optional.empty()
                : Optional.of(new Key(destination, size, budget));
    }

    private Viewport ahead(long nanos, double doublings) {
        return course.viewAt().apply(nanos + (long) (1e9 * doublings / course.pace()));
    }

    private ImageSize scaled(double resolution) {
        double fitting = Math.min(1, Math.sqrt((double) keys.maxPixels(scene.measures()) / size.pixels()));
        if (resolution >= NEARLY_FULL && fitting == 1) {
            return size;
        }
        int width = (int) Math.ceil(size.width() * Math.min(fitting, Math.max(MIN_RESOLUTION, resolution)));
        return new ImageSize(width, (int) Math.ceil((double) size.height() * width / size.width()));
    }

    private boolean hasExactly(Viewport view) {
        PixelGrid grid = new PixelGrid(view, size);
        return keys.over(scene.withViewport(view), size).stream()
                .anyMatch(placed -> placed.key().grid.equals(grid));
    }

    private Cover coverOf(Viewport view) {
        List<KeyViews.Placed> over = keys.over(scene.withViewport(view), size);
        Cover worst = Cover.FINE;
        for (double across : PROBES) {
            for (double down : PROBES) {
                int x = (int) (across * size.width());
                int y = (int) (down * size.height());
                Region pixel = new Region(x, y, x + 1, y + 1);
                Cover best = over.stream()
                        .filter(placed -> placed.key().covers(pixel.through(placed.map())))
                        .map(this::coverBy)
                        .max(Comparator.naturalOrder())
                        .orElse(Cover.NONE);
                worst = best.compareTo(worst) < 0 ? best : worst;
            }
        }
        return worst;
    }

    /**
     * An exact key is judged as if it had the picture's full size, or one that was made coarse to save time would be
     * planned again and again. A copy of a frame is judged by the pixels that it has.
     */
    private Cover coverBy(KeyViews.Placed placed) {
        KeyView key = placed.key();
        double scale = placed.map().scale() * (key.exact ? (double) size.width() / key.width : 1);
        return scale > Math.pow(2, -SPACING) ? Cover.FINE : Cover.COARSE;
    }
}
