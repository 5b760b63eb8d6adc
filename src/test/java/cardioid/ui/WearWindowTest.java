package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.export.PngExport;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.model.Formula;
import cardioid.model.Fractal;
import cardioid.model.ImageSize;
import cardioid.model.Iterations;
import cardioid.model.Mapping;
import cardioid.model.PlanePoint;
import cardioid.model.Shading;
import cardioid.model.Viewport;
import cardioid.model.ViewportModel;
import cardioid.support.Fixtures;
import cardioid.support.Scenes;
import cardioid.support.WindowDriver;
import cardioid.ui.kit.Context;
import java.awt.event.KeyEvent;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Random actions on the real window. Set the property "actions" for a long run. */
class WearWindowTest extends WindowTestBase {
    private static final int ACTIONS = Integer.getInteger("actions", 300);

    private static final int STAGES = Math.max(2, ACTIONS / 500);

    /** A painter and a surveyor each, for the loupe, the Julia preview and the constant's pad. */
    private static final int THREADS_OF_INSETS = 6;

    /** Keys that open no dialog. Each is pressed with and without Shift. */
    private static final String KEYS = "AOLKJPEDRXCVFM";

    private static final int[] MOVES = {
        KeyEvent.VK_LEFT,
        KeyEvent.VK_UP,
        KeyEvent.VK_RIGHT,
        KeyEvent.VK_DOWN,
        KeyEvent.VK_EQUALS,
        KeyEvent.VK_MINUS,
        KeyEvent.VK_HOME,
        KeyEvent.VK_ESCAPE,
        KeyEvent.VK_F9
    };

    private final Random random = new Random(Long.getLong("seed", 1));
    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

    @Test
    @Timeout(value = 2, unit = TimeUnit.HOURS)
    void nothingBreaksOrGrowsAndTheLastPictureIsRight() throws Exception {
        Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
        try {
            List<Long> megabytes = new ArrayList<>();
            List<Integer> threads = new ArrayList<>();
            for (int stage = 0; stage < STAGES; stage++) {
                act(ACTIONS / STAGES);
                awaitRightPicture();
                assertThat(uncaught).isEmpty();
                megabytes.add(liveMegabytes());
                threads.add(threadsOutsidePools());
            }
            System.out.println(ACTIONS + " actions. After each stage: " + megabytes + " MB, " + threads + " threads");

            // The cache and the insets may fill after the first stage, but they are bounded.
            assertThat(megabytes.get(STAGES - 1)).isLessThan(megabytes.get(0) + 96);
            assertThat(threads.get(STAGES - 1)).isLessThanOrEqualTo(threads.get(0) + THREADS_OF_INSETS);
            assertThat(Thread.getAllStackTraces().keySet())
                    .filteredOn(thread -> thread.getName().startsWith("cardioid-"))
                    .hasSizeLessThanOrEqualTo(10);
        } finally {
            Thread.setDefaultUncaughtExceptionHandler(before);
        }
    }

    private void awaitRightPicture() {
        window.robot.waitForIdle();
        WindowDriver.tell(() -> {
            window.main.commands.cycle.turn(false);
            window.main.explorer.stop();
            window.main.context.tasks().cancelAll();
            window.view().show(window.main.context.scene());
        });
        window.awaitFreshPicture(0.01);
    }

    private static long liveMegabytes() {
        System.gc();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20;
    }

    /** A pool's workers come and go, but never outnumber its size. Tasks and warm-ups must end by themselves. */
    private static int threadsOutsidePools() {
        WindowDriver.until(
                "background work has ended",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().matches("cardioid-(task|warm-up|rehearsal)")));
        return (int) Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !(thread instanceof ForkJoinWorkerThread))
                .count();
    }

    private void act(int count) {
        for (int action = 0; action < count; action++) {
            window.focusPicture();
            int x = 20 + random.nextInt(250);
            int y = 20 + random.nextInt(200);
            switch (random.nextInt(12)) {
                case 0 -> window.drag(window.view(), x, y, 20 + random.nextInt(250), 20 + random.nextInt(200));
                case 1, 2 -> {
                    window.moveTo(window.view(), x, y);
                    window.robot.mouseWheel(random.nextInt(13) - 8);
                }
                case 3 -> window.click(window.view(), x, y, 2);
                case 4 -> window.press(MOVES[random.nextInt(MOVES.length)]);
                case 5 -> window.press(KEYS.charAt(random.nextInt(KEYS.length())));
                case 6 -> window.press(KeyEvent.VK_SHIFT, KEYS.charAt(random.nextInt(KEYS.length())));
                case 7 -> window.press(KeyEvent.VK_ALT, random.nextInt(3) == 0 ? KeyEvent.VK_RIGHT : KeyEvent.VK_LEFT);
                default -> WindowDriver.tell(this::actOnTheModel);
            }
            window.robot.delay(random.nextInt(3) == 0 ? random.nextInt(60) : 0);
        }
    }

    /** What would take a dialog, or minutes of scrolling. */
    private void actOnTheModel() {
        ViewportModel model = window.main.context.model();
        Context context = window.main.context;
        switch (random.nextInt(9)) {
            case 0 -> window.main.frame.setSize(660 + random.nextInt(500), 440 + random.nextInt(300));
            case 1 -> model.goToKind(any(Fractal.kinds()));
            case 2 -> model.goToPower(2 + random.nextInt(7));
            case 3 -> context.changeShading(shading -> shading.withChoice(any(Shading.choices())));
            case 4 -> context.changeColors(colors -> colors.withMapping(any(List.of(Mapping.values()))));
            case 5 ->
                window.main.opener.open(Fixtures.path(any(
                        List.of("spiral.kfr", "ship.f3.toml", "rabbit.xpf", "curves.ggr", "format-1.png", "missing"))));
            case 6 ->
                window.main.saver.export(new PngExport(
                        model.scene(), new ImageSize(400, 300), 0, folder.resolve(random.nextInt(20) + ".png")));
            case 7 -> window.main.context.tasks().cancelAll();
            default -> {
                // Just above each switch of method, so that the next zooms cross it.
                String width = any(List.of("2e-10", "1e-57", "1e-132", "1e-305", "1e-700"));
                model.go(model.scene()
                        .at(
                                Formula.MANDELBROT,
                                new Viewport(PlanePoint.of("0", "1"), new BigDecimal(width)),
                                Iterations.AUTO));
            }
        }
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void anIdleWindowRunsNothing() throws Exception {
        Arrays.stream(LoopFamily.values()).forEach(Scenes.SELECTOR::awaitVectors);
        threadsOutsidePools();
        window.awaitFreshPicture(0);
        WindowDriver.tell(window.main.context.banner()::dismiss);
        Thread.sleep(1000);
        Map<Thread, Long> before = timesOfOurThreads();

        Thread.sleep(1000);

        // Each thread by itself, since in a sum one that ends would hide the work of the others.
        assertThat(timesOfOurThreads())
                .isNotEmpty()
                .allSatisfy((thread, time) ->
                        assertThat(time).as(thread.getName()).isLessThanOrEqualTo(before.getOrDefault(thread, 0L)));
    }

    private static Map<Thread, Long> timesOfOurThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().matches("cardioid-.*|AWT-EventQueue.*"))
                .collect(Collectors.toMap(
                        thread -> thread,
                        thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId())));
    }
}
