package cardioid.export.video;

import cardioid.color.encode.Depth;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.PixelFormat;
import cardioid.kernel.KernelFactory;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Profiles;
import cardioid.model.layer.ValueProfile;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Passage;
import cardioid.model.tour.Tour;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.render.Workers;
import cardioid.render.still.StripRenderer;
import cardioid.render.survey.Survey;
import cardioid.render.tour.Timeline;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Renders each frame of a tour afresh. The limit and the colours' fit are tuned only at evenly spaced points of each
 * move, the knots, and are interpolated between them. Tuning every frame would make the colours flicker.
 */
final class TourRenderer implements FrameSource {
    /** Doublings between knots. Closer ones fit the colours better, and each costs a survey. */
    private static final double KNOT_SPACING = 1.5;

    /** A morph changes the counts even if the view stands still, so it needs knots however short its route is. */
    private static final int MIN_KNOTS_OF_A_MORPH = 8;
    /** A view uses a stop's reference orbit if the stop's centre is within this many half diagonals of its own. */
    private static final double NEAR = 8;

    /** Memory for each pixel of the video: 4 bytes each for the picture, the frame and a caption, and an allowance. */
    static final long BYTES_PER_PIXEL = 40;

    /** A stop, tuned, and a factory with an orbit as long as any view near it will need. */
    private record Anchor(Scene scene, int ceiling, KernelFactory kernels) {}

    private final Tour tour;
    private final Timeline timeline;
    private final ImageSize size;
    private final PixelFormat format;
    private final int frameCount;
    private final Workers workers;
    private final CancelToken cancel;
    private final Map<Integer, Anchor> anchors = new HashMap<>();
    private final Map<Timeline.Moment, Scene> knots = new HashMap<>();
    /** A stay shows one picture for many frames. */
    private final int[] picture;

    private @Nullable Scene pictured;
    private Encoder encoder = Encoder.PLAIN;

    TourRenderer(Tour tour, ImageSize size, boolean hasAlpha, int frameCount, Workers workers, CancelToken cancel) {
        this.tour = tour;
        this.size = size;
        format = new PixelFormat(Depth.EIGHT, hasAlpha);
        this.frameCount = frameCount;
        this.workers = workers;
        this.cancel = cancel;
        timeline = new Timeline(tour);
        picture = new int[Math.toIntExact(size.pixels())];
    }

    /** The frames span the whole tour, however many they are. A single one shows its end. */
    private double timeOf(int frame) {
        return frame == frameCount - 1 ? timeline.seconds() : timeline.seconds() * frame / (frameCount - 1);
    }

    @Override
    public void render(int frame, int[] pixels) {
        Scene scene = sceneOf(frame);
        if (!scene.equals(pictured)) {
            KernelFactory kernels = kernelsFor(timeline.momentAt(timeOf(frame)), scene);
            StripRenderer renderer = new StripRenderer(scene, size, kernels, workers, cancel, Progress.IGNORED);
            renderer.storeAs(format);
            renderer.renderInto(picture, Progress.IGNORED);
            encoder = renderer.encoder();
            pictured = scene;
        }
        System.arraycopy(picture, 0, pixels, 0, picture.length);
        timeline.captionAt(timeOf(frame)).ifPresent(caption -> Captions.paint(pixels, size, encoder, caption));
    }

    @Override
    public Scene sceneOf(int frame) {
        Timeline.Moment moment = timeline.momentAt(timeOf(frame));
        int stop = moment.stop();
        anchors.keySet().removeIf(other -> other != stop && other != stop - 1);
        knots.keySet().removeIf(other -> other.stop() != stop);
        if (moment.share() >= 1) {
            return anchor(stop).scene;
        }
        Passage passage = timeline.passageTo(stop);
        double count =
                Math.max(passage.morphs() ? MIN_KNOTS_OF_A_MORPH : 2, Math.ceil(passage.length() / KNOT_SPACING));
        double knot = Math.floor(moment.share() * count);
        Scene before = knot(new Timeline.Moment(stop, knot / count));
        Scene after = knot(new Timeline.Moment(stop, (knot + 1) / count));
        return fitted(timeline.sceneAt(moment), before, after, moment.share() * count - knot);
    }

    /** Each layer's fit is a share of the way between the two knots', or that of the one whose fit suits it. */
    private static Scene fitted(Scene scene, Scene before, Scene after, double share) {
        List<Optional<ValueProfile>> profiles = new ArrayList<>();
        for (int layer = 0; layer < scene.layers().size(); layer++) {
            ValueProfile from = lender(before, after, scene, layer).profiles().get(layer);
            ValueProfile to = lender(after, before, scene, layer).profiles().get(layer);
            profiles.add(Optional.ofNullable(from == null ? to : to == null ? from : from.toward(to, share)));
        }
        int firstLimit = lender(before, after, scene, 0).iterations().limit();
        int lastLimit = lender(after, before, scene, 0).iterations().limit();
        return scene.tunedTo((int) Math.round(firstLimit + (lastLimit - firstLimit) * share), new Profiles(profiles));
    }

    /** The knot, unless only the other's fit suits the layer. */
    private static Scene lender(Scene knot, Scene otherKnot, Scene scene, int layer) {
        return !canLendFit(knot, scene, layer) && canLendFit(otherKnot, scene, layer) ? otherKnot : knot;
    }

    /** Whether the knot's fit suits the layer. One beyond a cut, with another formula or colouring, does not. */
    private static boolean canLendFit(Scene knot, Scene scene, int layer) {
        return layer < knot.layers().size()
                && knot.fractalOf(layer).lendsFitTo(scene.fractalOf(layer))
                && knot.layers()
                        .get(layer)
                        .colors()
                        .choice()
                        .equals(scene.layers().get(layer).colors().choice());
    }

    private Scene knot(Timeline.Moment moment) {
        int stop = moment.stop();
        if (moment.share() <= 0 || moment.share() >= 1) {
            return anchor(moment.share() <= 0 ? stop - 1 : stop).scene;
        }
        return knots.computeIfAbsent(moment, unknown -> {
            Scene scene = timeline.sceneAt(moment);
            Scene unfitted = scene.withProfiles(new Profiles(List.of()));
            int ceiling = Math.max(anchor(stop - 1).ceiling, anchor(stop).ceiling);
            return Survey.tuneBelow(ceiling, unfitted, size, kernelsFor(moment, scene), workers, cancel);
        });
    }

    private Anchor anchor(int stop) {
        return anchors.computeIfAbsent(stop, unknown -> {
            KernelFactory kernels = workers.newKernelFactory();
            Scene scene = Survey.tune(tour.stops().get(stop).scene(), size, kernels, workers, cancel, Progress.IGNORED);
            int ceiling = DiveRenderer.limitCeilingNear(scene);
            kernels.prepare(scene.withIterations(Iterations.fixed(ceiling)), size, cancel, Progress.IGNORED);
            return new Anchor(scene, ceiling, kernels);
        });
    }

    /** Which orbit a view gets must not depend on the views that were rendered before it. */
    private KernelFactory kernelsFor(Timeline.Moment moment, Scene scene) {
        PixelGrid grid = new PixelGrid(scene.viewport(), size);
        return IntStream.rangeClosed(moment.share() < 1 ? moment.stop() - 1 : moment.stop(), moment.stop())
                .mapToObj(this::anchor)
                .filter(anchor -> anchor.ceiling >= scene.iterations().limit()
                        && grid.pixelsFrom(anchor.scene.viewport().centre()) < NEAR * size.radius())
                .min(Comparator.comparing(anchor -> anchor.scene.viewport().width()))
                .map(anchor -> anchor.kernels.fork())
                .orElseGet(workers::newKernelFactory);
    }
}
