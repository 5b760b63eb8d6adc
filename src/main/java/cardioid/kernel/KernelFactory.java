package cardioid.kernel;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.KernelChain;
import cardioid.kernel.escape.ReferenceShelf;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.source.KernelMaker;
import cardioid.kernel.source.KernelRequest;
import cardioid.model.fractal.Fractal;
import cardioid.model.sample.Measures;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes the kernel for a scene, and keeps its reference orbits for the views that follow. A new factory gives pixels
 * that depend on the scene alone. Any thread may use it, and its lock is never held during a computation.
 */
public final class KernelFactory {
    private final LaneMathSelector selector;
    private final ReferenceShelf shelf;

    /** Those of the latest scene's fractals. */
    private final Map<Fractal, KernelMaker> makers = new HashMap<>();

    public KernelFactory(LaneMathSelector selector, ReferenceShelf shelf) {
        this.selector = selector;
        this.shelf = shelf;
    }

    /** A factory that starts with this one's references. Those that it makes for another view stay its own. */
    public synchronized KernelFactory fork() {
        KernelFactory fork = new KernelFactory(selector, shelf);
        makers.forEach((fractal, maker) -> fork.makers.put(fractal, maker.fork()));
        return fork;
    }

    /** A factory for one layer by itself. It shares that fractal's references with this one, and drops no others. */
    public KernelFactory forLayer(Scene scene, int layer, CancelToken cancel) {
        KernelFactory one = new KernelFactory(selector, shelf);
        one.makers.put(scene.fractalOf(layer), makerOf(scene, layer, cancel));
        return one;
    }

    /** A sentence for the user, if the view is too deep for one of the scene's fractals. */
    public static Optional<String> precisionNotice(Scene scene, ImageSize size) {
        PixelGrid grid = new PixelGrid(scene.viewport(), size);
        Optional<String> notice = Optional.empty();
        for (int layer = 0; layer < scene.layers().size() && notice.isEmpty(); layer++) {
            notice =
                    KernelMakers.of(scene.fractalOf(layer), ReferenceShelf.NONE).precisionNotice(grid);
        }
        return notice;
    }

    /** For a deep view this computes the reference orbits, which can take long. */
    public Kernel prepare(Scene scene, ImageSize size, CancelToken cancel, Progress progress) {
        return cancel.govern(() -> kernelOf(scene, size, cancel, progress));
    }

    private Kernel kernelOf(Scene scene, ImageSize size, CancelToken cancel, Progress progress) {
        Measures measures = scene.measures();
        List<Kernel> kernels = new ArrayList<>();
        for (int layer = 0; layer < measures.layerCount(); layer++) {
            // Fractals are numbered as they first appear.
            if (measures.layer(layer).fractal() == kernels.size()) {
                kernels.add(makerOf(scene, layer, cancel).prepare(requestFor(scene, layer, size, cancel, progress)));
            }
        }
        return KernelChain.of(kernels);
    }

    /** A kernel whose counts are the bottom layer's whole steps. Its fractal must count steps. */
    public Kernel prepareSteps(Scene scene, ImageSize size, CancelToken cancel, Progress progress) {
        return cancel.govern(
                () -> makerOf(scene, 0, cancel).prepareSteps(requestFor(scene, 0, size, cancel, progress)));
    }

    /** For all the layers that draw the same fractal as this one. */
    private KernelRequest requestFor(Scene scene, int layer, ImageSize size, CancelToken cancel, Progress progress) {
        Measures measures = scene.measures();
        List<Integer> layers = new ArrayList<>();
        for (int other = 0; other < measures.layerCount(); other++) {
            if (measures.layer(other).fractal() == measures.layer(layer).fractal()) {
                layers.add(other);
            }
        }
        PixelGrid grid = new PixelGrid(scene.viewport(), size);
        return new KernelRequest(measures, layers, grid, scene.iterations().limit(), selector, cancel, progress);
    }

    /** It drops the makers that the scene has no use for, but not in a cancelled job: its successor may need them. */
    synchronized KernelMaker makerOf(Scene scene, int layer, CancelToken cancel) {
        cancel.throwIfCancelled();
        List<Fractal> drawn = new ArrayList<>();
        for (int each = 0; each < scene.layers().size(); each++) {
            drawn.add(scene.fractalOf(each));
        }
        makers.keySet().retainAll(drawn);
        KernelMaker maker = makers.get(drawn.get(layer));
        if (maker == null) {
            maker = KernelMakers.of(drawn.get(layer), shelf);
            makers.put(drawn.get(layer), maker);
        }
        return maker;
    }
}
