package cardioid.model.tour;

import cardioid.model.InvalidInputException;
import cardioid.model.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Views to visit one after another, as a film. */
public record Tour(List<Stop> stops) {
    public static final int MAX_STOPS = 100;
    public static final int MAX_SECONDS = 36_000;
    private static final int MAX_CAPTION_LENGTH = 300;
    /** Seconds. */
    private static final double DEFAULT_HOLD = 1;
    /** A comfortable pace, for travel whose time is not given. */
    public static final double DOUBLINGS_PER_SECOND = 1.5;

    /** Seconds. Without it a short move would be over before the eye could follow. */
    private static final double MIN_DEFAULT_TRAVEL = 4;

    /**
     * @param travel seconds to get here from the stop before; the first stop's is not used
     * @param hold seconds to stay
     * @param caption shown during the stay; may be empty
     */
    public record Stop(Scene scene, double travel, double hold, String caption) {
        public Stop {
            if (!(travel >= 0 && travel <= MAX_SECONDS && hold >= 0 && hold <= MAX_SECONDS)) {
                throw new InvalidInputException("a time must be from 0 to 36,000 seconds");
            }
            caption = caption.replaceAll("\\p{Cc}+", " ").strip();
            if (caption.length() > MAX_CAPTION_LENGTH) {
                throw new InvalidInputException("a caption may have at most 300 characters");
            }
        }

        public Stop withTravel(double seconds) {
            return new Stop(scene, seconds, hold, caption);
        }

        public Stop withHold(double seconds) {
            return new Stop(scene, travel, seconds, caption);
        }

        public Stop withCaption(String text) {
            return new Stop(scene, travel, hold, text);
        }

        public Stop withScene(Scene other) {
            return new Stop(other, travel, hold, caption);
        }
    }

    public Tour {
        stops = List.copyOf(stops);
        if (stops.isEmpty() || stops.size() > MAX_STOPS) {
            throw new InvalidInputException("a tour must have from 1 to 100 stops");
        }
    }

    /** A tour of the scenes, with the default travel and hold times. */
    public static Tour through(List<Scene> scenes) {
        List<Stop> stops = new ArrayList<>();
        scenes.forEach(scene -> stops.add(stopAfter(stops, scene)));
        return new Tour(stops);
    }

    /** A stop to follow these, with times that suit the way to it. */
    public static Stop stopAfter(List<Stop> before, Scene scene) {
        double way = before.isEmpty() ? 0 : new Passage(before.get(before.size() - 1).scene, scene).length();
        double travel = Math.max(MIN_DEFAULT_TRAVEL, Math.min(MAX_SECONDS, Math.rint(way / DOUBLINGS_PER_SECOND)));
        return new Stop(scene, travel, DEFAULT_HOLD, "");
    }

    public double seconds() {
        return stops.stream().mapToDouble(stop -> stop.travel + stop.hold).sum() - stops.get(0).travel;
    }

    /** The part of {@link #seconds} in which the camera moves. */
    public double travelSeconds() {
        return stops.stream().skip(1).mapToDouble(Stop::travel).sum();
    }

    public Tour withScenes(UnaryOperator<Scene> change) {
        return new Tour(stops.stream()
                .map(stop -> stop.withScene(change.apply(stop.scene)))
                .toList());
    }
}
