package cardioid.render.survey;

import cardioid.kernel.KernelFactory;
import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.scene.ShownLayers;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.work.CancelToken;
import cardioid.work.Progress;

/** Tunes a scene that is to be saved, whose picture must not depend on its hidden layers. */
final class ShownSurvey {
    private ShownSurvey() {}

    /** The layers that show decide the limit, and the others are fitted at it. */
    static Scene tune(
            int ceiling,
            Scene scene,
            ImageSize size,
            KernelFactory kernels,
            Workers workers,
            CancelToken cancel,
            Progress progress) {
        Scene shown = ShownLayers.of(scene);
        Scene tuned = new Survey(shown, size, new Lattice(size, shown.measures()), kernels, workers, cancel, progress)
                .run(ceiling, interim -> {});
        if (shown.layers().size() == scene.layers().size()) {
            return tuned;
        }
        Scene fixed = scene.withIterations(Iterations.fixed(tuned.iterations().limit()));
        Survey all =
                new Survey(fixed, size, new Lattice(size, fixed.measures()), kernels.fork(), workers, cancel, progress);
        return ShownLayers.restore(tuned, all.run(ceiling, interim -> {}));
    }
}
