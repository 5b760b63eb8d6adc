package cardioid.render.tour;

import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Passage;
import cardioid.model.tour.Tour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a tour shows at each moment. Any thread may use it. */
public final class Timeline {
    /** Seconds in which a move gathers its full speed, and loses it again, unless it is too short for that. */
    private static final double RAMP = 1.5;
    /** Seconds in which a caption fades in before a stay, and out after it. */
    private static final double CAPTION_FADE = 0.4;

    /** @param share of the way from the stop before; 1 during the stay */
    public record Moment(int stop, double share) {}

    /** @param opacity from 0 to 1 */
    public record Caption(String text, double opacity) {}

    private final List<Tour.Stop> stops;
    private final double[] arrivals;
    /** For each stop, the way to it. The first one's leads from itself. */
    private final List<Passage> passages = new ArrayList<>();

    private final List<List<LayerGlide>> glides = new ArrayList<>();

    /** This may have to find home views, which takes a moment. */
    public Timeline(Tour tour) {
        stops = tour.stops();
        arrivals = new double[stops.size()];
        for (int stop = 0; stop < stops.size(); stop++) {
            Tour.Stop before = before(stop);
            Scene scene = stops.get(stop).scene();
            arrivals[stop] = stop == 0
                    ? 0
                    : arrivals[stop - 1] + before.hold() + stops.get(stop).travel();
            passages.add(new Passage(before.scene(), scene));
            glides.add(IntStream.range(
                            0,
                            Math.max(
                                    before.scene().layers().size(),
                                    scene.layers().size()))
                    .mapToObj(layer -> new LayerGlide(before.scene(), scene, layer))
                    .toList());
        }
    }

    private Tour.Stop before(int stop) {
        return stops.get(Math.max(0, stop - 1));
    }

    public double seconds() {
        return departure(stops.size() - 1);
    }

    private double departure(int stop) {
        return arrivals[stop] + stops.get(stop).hold();
    }

    public Passage passageTo(int stop) {
        return passages.get(stop);
    }

    public Moment momentAt(double seconds) {
        int stop = 0;
        while (stop < stops.size() - 1 && (seconds > departure(stop) || seconds >= arrivals[stop + 1])) {
            stop++;
        }
        double travel = stops.get(stop).travel();
        return new Moment(
                stop, stop == 0 || seconds >= arrivals[stop] ? 1 : eased(seconds - departure(stop - 1), travel));
    }

    /**
     * The share of the way after so many of the travel's seconds. The speed rises and falls along half a cosine, and is
     * steady in between.
     */
    private static double eased(double time, double travel) {
        if (time > travel / 2) {
            return 1 - eased(travel - time, travel);
        }
        double ramp = Math.min(RAMP, travel / 2);
        // Measured in seconds at full speed. Each ramp loses half its length, so the whole way is travel - ramp.
        double gone =
                time < ramp ? (time - ramp / Math.PI * StrictMath.sin(Math.PI * time / ramp)) / 2 : time - ramp / 2;
        return Math.max(0, gone) / (travel - ramp);
    }

    /** A stop's own scene, or between two stops one that is not tuned, with the higher of their limits. */
    public Scene sceneAt(Moment moment) {
        Scene start = before(moment.stop).scene();
        Scene end = stops.get(moment.stop).scene();
        if (moment.share <= 0 || moment.share >= 1) {
            return moment.share <= 0 ? start : end;
        }
        Passage passage = passages.get(moment.stop);
        return new Scene(
                passage.viewAt(moment.share),
                new Iterations(
                        Math.max(start.iterations().limit(), end.iterations().limit()),
                        start.iterations().auto() || end.iterations().auto()),
                glides.get(moment.stop).stream()
                        .map(layer -> layer.at(moment.share, passage.cut()))
                        .toList(),
                Scene.ALL_SETTINGS
                        .between(start, end, moment.share, passage.cut())
                        .with(Scene.SAMPLES, Math.max(start.samples(), end.samples())),
                false);
    }

    public Optional<Caption> captionAt(double seconds) {
        return IntStream.range(0, stops.size())
                .filter(stop -> !stops.get(stop).caption().isEmpty())
                .mapToObj(stop -> new Caption(
                        stops.get(stop).caption(),
                        1 - Math.max(0, Math.max(arrivals[stop] - seconds, seconds - departure(stop))) / CAPTION_FADE))
                .filter(caption -> caption.opacity > 0)
                .max(Comparator.comparingDouble(Caption::opacity));
    }
}
