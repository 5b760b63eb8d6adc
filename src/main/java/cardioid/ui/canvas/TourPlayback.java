package cardioid.ui.canvas;

import cardioid.model.scene.Scene;
import cardioid.model.tour.Passage;
import cardioid.render.flight.Course;
import cardioid.render.tour.Timeline;
import java.awt.Frame;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Plays a tour in the main picture, in real time. */
final class TourPlayback implements Motion {
    /** While the fractal itself changes, a frame gets this long to finish before the next one takes its place. */
    private static final long MORPH_PATIENCE_NANOS = 150_000_000;
    /** Seconds over which the pace is measured. */
    private static final double PACE_SPAN = 0.5;

    private final Timeline timeline;
    private final BooleanSupplier isDrawn;
    private final Runnable onEnd;
    private final long startNanos;
    private Timeline.@Nullable Moment shown;
    private long shownNanos;

    /** @param isDrawn whether the last frame is finished */
    TourPlayback(Timeline timeline, BooleanSupplier isDrawn, Runnable onEnd) {
        this.timeline = timeline;
        this.isDrawn = isDrawn;
        this.onEnd = onEnd;
        startNanos = System.nanoTime();
    }

    private double secondsAt(long nanos) {
        return (nanos - startNanos) / 1e9;
    }

    Optional<Timeline.Caption> caption() {
        return timeline.captionAt(secondsAt(System.nanoTime()));
    }

    @Override
    public Optional<Frame> next(Scene now, long nanos) {
        Timeline.Moment moment = timeline.momentAt(secondsAt(nanos));
        if (moment.equals(shown)) {
            return secondsAt(nanos) > timeline.seconds() ? Optional.empty() : Optional.of(new Frame(now, null));
        }
        Passage passage = timeline.passageTo(moment.stop());
        boolean travels = moment.share() < 1;
        if (travels && passage.morphs() && !isDrawn.getAsBoolean() && nanos - shownNanos < MORPH_PATIENCE_NANOS) {
            return Optional.of(new Frame(now, null));
        }
        boolean isFirst = shown == null;
        shown = moment;
        shownNanos = nanos;
        Scene scene = timeline.sceneAt(moment).withSamples(now.samples());
        return Optional.of(new Frame(
                isFirst ? scene : keepingFitOf(now, scene),
                travels && !passage.morphs() ? courseFrom(moment, nanos) : null));
    }

    /** The renderer lets the colours on show glide to each new fit, where a stop's stored one would jump. */
    private static Scene keepingFitOf(Scene now, Scene next) {
        if (!now.measures().equals(next.measures())) {
            return next;
        }
        return next.withProfiles(now.profiles()).untuned();
    }

    /** It ends at the next stop, or at the cut to another formula. */
    private Course courseFrom(Timeline.Moment moment, long nanos) {
        Passage passage = timeline.passageTo(moment.stop());
        boolean cutsAhead = !passage.fractalAt(moment.share()).equals(passage.fractalAt(1));
        double last = cutsAhead ? Math.nextDown(passage.cut()) : 1;
        LongToDoubleFunction shareAt = time -> {
            Timeline.Moment then = timeline.momentAt(secondsAt(time));
            return then.stop() == moment.stop() ? Math.min(last, then.share()) : last;
        };
        double pace = passage.length()
                * (shareAt.applyAsDouble(nanos + (long) (1e9 * PACE_SPAN)) - moment.share())
                / PACE_SPAN;
        return new Course(Math.max(1, pace), time -> passage.viewAt(shareAt.applyAsDouble(time)), passage.viewAt(last));
    }

    @Override
    public void ended() {
        onEnd.run();
    }
}
