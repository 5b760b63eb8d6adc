package cardioid.benchmark;

import cardioid.color.Palettes;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.model.layer.Blend;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Light;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.live.Display;
import cardioid.render.live.RenderStatus;
import cardioid.state.Launch;
import cardioid.support.Jar;
import cardioid.support.LayeredScenes;
import cardioid.support.Scenes;
import cardioid.support.WindowDriver;
import cardioid.ui.canvas.PictureView;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;

/** Layers in the real window, in a 512 MB heap: how soon a change of look shows, and how much memory they take. */
public final class LayeredWindowBenchmark {
    private static final int REPEATS = 40;
    private static final int LIMIT = 200;

    private final WindowDriver window;
    private final BlockingQueue<Long> paintedNanos = new LinkedBlockingQueue<>();
    private volatile RenderStatus status;

    /** Of the picture before a change that has not shown yet. The event thread owns it. */
    private int[] awaitedRow;

    private LayeredWindowBenchmark(WindowDriver window) {
        this.window = window;
        WindowDriver.tell(() -> {
            window.view().observe(new PictureView.Observer() {
                @Override
                public void statusChanged(RenderStatus reported) {
                    status = reported;
                }
            });
            window.view().addOverlay(g -> {
                if (awaitedRow != null && !Arrays.equals(awaitedRow, topRow())) {
                    awaitedRow = null;
                    paintedNanos.add(System.nanoTime());
                }
            });
        });
    }

    static void run() throws Exception {
        for (String size : List.of("1280x800", "1920x1080")) {
            Report.line(
                    "%s",
                    Jar.run(Report.java("-Xmx512m", LayeredWindowBenchmark.class, size))
                            .output());
        }
    }

    public static void main(String[] args) throws Exception {
        Arrays.stream(LoopFamily.values()).forEach(Scenes.SELECTOR::awaitVectors);
        String[] sides = args[0].split("x");
        ImageSize size = new ImageSize(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
        Path state = Files.createTempDirectory(Report.scratch(), "state");
        try (WindowDriver window = new WindowDriver(state, new Launch(2, size, null, null))) {
            LayeredWindowBenchmark benchmark = new LayeredWindowBenchmark(window);
            ImageSize actual = WindowDriver.ask(window.view()::pixelSize);
            Report.line("%nA picture of %d×%d", actual.width(), actual.height());
            if (size.width() == 1280) {
                benchmark.timeChanges();
            }
            Report.table("layers", "bytes a pixel", "pixels across", "samples of 4", "MB at rest", "MB in flight");
            benchmark.weigh(8);
            benchmark.weigh(16);
        }
        System.exit(0);
    }

    private void timeChanges() throws InterruptedException {
        // The window warms up after its first picture, and is done before a user has added two layers.
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().endsWith("rehearsal")) {
                thread.join();
            }
        }
        Report.table("milliseconds to the paint, 3 layers with relief", "median", "99th percentile", "worst");
        show(LayeredScenes.stack(3, LIMIT));
        time("opacity", (layer, turn) -> layer.with(Layer.OPACITY, turn % 2 == 0 ? 0.3 : 0.9));
        time("blend", (layer, turn) -> layer.with(Layer.BLEND, Blend.values()[turn % Blend.values().length]));
        time(
                "palette",
                (layer, turn) ->
                        layer.withColors(layer.colors().withPalette(Palettes.ALL.get(turn % Palettes.ALL.size()))));
        time("light", (layer, turn) -> layer.withColors(layer.colors().with(Light.ANGLE, 50.0 * turn % 360)));
        show(LayeredScenes.stack(3, LIMIT).withSamples(4));
        time("opacity, 4 samples a pixel", (layer, turn) -> layer.with(Layer.OPACITY, turn % 2 == 0 ? 0.3 : 0.9));
    }

    /** The first half of the turns warm up. */
    private void time(String what, BiFunction<Layer, Integer, Layer> change) throws InterruptedException {
        List<Double> millis = new ArrayList<>();
        for (int turn = 0; turn < 2 * REPEATS; turn++) {
            Scene scene = window.scene();
            Scene next = scene.withLayer(1, change.apply(scene.layers().get(1), turn));
            long start = WindowDriver.ask(() -> {
                awaitedRow = topRow();
                long now = System.nanoTime();
                window.main.context.model().adjust(next);
                return now;
            });
            Long painted = paintedNanos.poll(1, TimeUnit.MINUTES);
            if (painted == null) {
                throw new IllegalStateException("a change of " + what + " never showed");
            }
            millis.add((painted - start) / 1e6);
            Thread.sleep(40);
        }
        WindowBenchmark.row(what, millis.subList(REPEATS, 2 * REPEATS));
    }

    private int[] topRow() {
        int[][] row = new int[1][];
        window.view()
                .display()
                .read(picture -> row[0] = Arrays.copyOf(
                        Display.pixelsOf(picture.image()), picture.image().getWidth()));
        return row[0];
    }

    private void weigh(int layers) throws InterruptedException {
        Scene scene = LayeredScenes.stack(layers, LIMIT).withSamples(4);
        show(scene);
        ImageSize[] shown = new ImageSize[1];
        window.view().display().read(picture -> shown[0] = picture.grid().size());
        long samples = Math.round((double) status.computed() / shown[0].pixels());
        long atRest = liveMegabytes();
        long inFlight = 0;
        for (int step = 0; step < 16; step++) {
            WindowDriver.tell(() -> window.main.explorer.navigator.zoom(1.5));
            Thread.sleep(150);
            inFlight = Math.max(inFlight, liveMegabytes());
        }
        awaitRest();
        Report.line(
                "| %d | %d | %d | %d | %d | %d |",
                layers,
                scene.measures().bytesPerPixel(),
                shown[0].width(),
                samples,
                Math.max(atRest, liveMegabytes()),
                inFlight);
    }

    private void show(Scene scene) throws InterruptedException {
        WindowDriver.tell(() -> window.main.context.model().go(scene));
        awaitRest();
    }

    /** Unlike {@link WindowDriver#settle}, it takes a picture of a lower resolution. */
    private void awaitRest() throws InterruptedException {
        do {
            Thread.sleep(200);
            if (status.phase() == RenderStatus.Phase.STOPPED) {
                throw new IllegalStateException("rendering stopped: " + window.message());
            }
        } while (status.phase() != RenderStatus.Phase.DONE || !window.scene().tuned());
    }

    private static long liveMegabytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
    }
}
