package cardioid.benchmark;

import cardioid.color.Palettes;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.render.Workers;
import cardioid.render.live.RenderStatus;
import cardioid.state.LastRun;
import cardioid.state.Launch;
import cardioid.state.Preferences;
import cardioid.state.StateFolder;
import cardioid.support.Jar;
import cardioid.support.LiveProbe;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.support.WindowDriver;
import cardioid.ui.canvas.JuliaTool;
import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;

/** How the window feels, at 1280×800 and in a 256 MB heap. */
public final class WindowBenchmark {
    private static final ImageSize SIZE = new ImageSize(1280, 800);
    private static final int REPEATS = 40;

    private WindowBenchmark() {}

    static void run() throws Exception {
        if (GraphicsEnvironment.isHeadless()) {
            Report.line("%nThe window part needs a display.");
            return;
        }
        Path state = Files.createTempDirectory(Report.scratch(), "state");
        double empty = FirstPaint.seconds(() -> Report.java("", FirstPaint.class, "empty"));
        double first = FirstPaint.seconds(() -> Jar.command(Files.createTempDirectory(state, "new"), "", ""));
        LastRun lastRun = new LastRun(new StateFolder(state.resolve("state"), notice -> {}));
        lastRun.save(Scenes.HOME.withSamples(4));
        lastRun.save(Preferences.FIRST_START);
        double later = FirstPaint.seconds(() -> Jar.command(state, "", ""));
        Report.line(
                "%nAn empty FlatLaf window paints after %.2f s. The first picture "
                        + "shows %.2f s after that, or %.2f s with a view to restore.",
                empty, first - empty, later - empty);
        Report.line(
                "%s",
                Jar.run(Report.java("-Xmx256m", WindowBenchmark.class, state.toString()))
                        .output());
        LayeredWindowBenchmark.run();
    }

    public static void main(String[] args) throws Exception {
        Arrays.stream(LoopFamily.values()).forEach(Scenes.SELECTOR::awaitVectors);
        Report.table("milliseconds", "median", "99th percentile", "worst");
        try (WindowDriver window = new WindowDriver(Path.of(args[0]), Launch.plain(2))) {
            for (String name : List.of("gallery-03", "deep-1e1000")) {
                WindowDriver.tell(() -> window.main
                        .context
                        .model()
                        .go(TruthView.named(name)
                                .withIterations(Iterations.AUTO)
                                .withSamples(4)));
                window.settle();
                exercise(window);
                timeEvents(window, name);
            }
        }
        try (LiveProbe probe = new LiveProbe(Scenes.WORKERS, 32 << 20)) {
            timeRenderer(probe);
        }
        System.exit(0);
    }

    private static void exercise(WindowDriver window) {
        for (int round = 0; round < 3; round++) {
            window.moveTo(window.view(), 500, 300);
            for (int notch = 0; notch < 16; notch++) {
                window.robot.mouseWheel(notch < 8 ? -1 : 1);
                window.robot.delay(40);
            }
            window.robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            for (int step = 0; step < 60; step++) {
                window.moveTo(window.view(), 500 + 4 * Math.min(step, 60 - step), 300 + step);
                window.robot.delay(8);
            }
            window.robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
            window.settle();
        }
    }

    private static void timeEvents(WindowDriver window, String name) {
        List<Double> held = new CopyOnWriteArrayList<>();
        List<Double> untilPainted = new CopyOnWriteArrayList<>();
        List<Double> onCore = new CopyOnWriteArrayList<>();
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long[] changed = {0};
        WindowDriver.tell(() -> {
            window.main
                    .context
                    .model()
                    .observe(Scene::viewport, view -> changed[0] = changed[0] == 0 ? System.nanoTime() : changed[0]);
            changed[0] = 0;
            window.view().addOverlay(g -> {
                if (changed[0] != 0) {
                    untilPainted.add((System.nanoTime() - changed[0]) / 1e6);
                    changed[0] = 0;
                }
            });
        });
        Toolkit.getDefaultToolkit().getSystemEventQueue().push(new EventQueue() {
            @Override
            protected void dispatchEvent(AWTEvent event) {
                long start = System.nanoTime();
                long startOnCore = threads.getCurrentThreadCpuTime();
                super.dispatchEvent(event);
                onCore.add((threads.getCurrentThreadCpuTime() - startOnCore) / 1e6);
                held.add((System.nanoTime() - start) / 1e6);
            }
        });
        exercise(window);
        row("event thread held, " + name, held);
        row("of which on a core, " + name, onCore);
        row("from a move to its paint, " + name, untilPainted);
    }

    private static void timeRenderer(LiveProbe probe) throws Exception {
        List<Double> recolors = new ArrayList<>();
        List<Double> stops = new ArrayList<>();
        List<Double> previews = new ArrayList<>();
        probe.finish(TruthView.named("gallery-03").withSamples(4), SIZE);
        Scene scene = probe.drawn();
        for (int i = -REPEATS; i < REPEATS; i++) {
            Scene recolored = scene.withColors(scene.colors().withPalette(Palettes.ALL.get(Math.floorMod(i, 12))));
            double seconds = Report.seconds(() -> {
                probe.show(recolored, SIZE);
                probe.awaitPicture();
            });
            recolors.add(1000 * seconds);
            Thread.sleep(50);
        }
        for (int i = -REPEATS; i < REPEATS; i++) {
            probe.show(Scenes.ENDLESS, SIZE);
            Thread.sleep(60);
            if (probe.hasFinished()) {
                throw new IllegalStateException("there is no work left to stop");
            }
            stops.add(1000
                    * Report.seconds(() -> {
                        probe.renderer.stop();
                        probe.await(RenderStatus.Phase.STOPPED);
                        // Only workers that have let go of the old tiles can meet here.
                        Phaser meeting = new Phaser(Scenes.WORKERS.threads());
                        Workers.await(Scenes.WORKERS.forEach(
                                Scenes.WORKERS.threads(), worker -> meeting.arriveAndAwaitAdvance()));
                    }));
            Formula julia = Formula.MANDELBROT.withJulia(PlanePoint.of("-0.75", String.valueOf(0.1 + i / 1000.0)));
            previews.add(1000
                    * Report.seconds(() ->
                            probe.finish(JuliaTool.smallPicture(julia, scene.colors()), new ImageSize(280, 190))));
        }
        row("palette change, 4 samples a pixel", recolors.subList(REPEATS, 2 * REPEATS));
        row("stale work stops, limit 10⁹", stops.subList(REPEATS, 2 * REPEATS));
        row("a frame of the Julia preview", previews.subList(REPEATS, 2 * REPEATS));
    }

    static void row(String what, List<Double> millis) {
        Report.line(
                "| %s | %.1f | %.1f | %.1f |",
                what, Report.quantile(millis, 0.5), Report.quantile(millis, 0.99), Report.quantile(millis, 1));
    }
}
