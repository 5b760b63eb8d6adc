package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.lanes.LoopFamily;
import cardioid.support.Scenes;
import cardioid.support.WindowDriver;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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

    /**
     * Loaded classes that the second half of a run may add. A short run still meets parts of the program for the first
     * time. In a long one only the compiled formulas come and go.
     */
    private static final int NEW_CLASSES = ACTIONS < 5000 ? 1000 : 100;

    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

    @Test
    @Timeout(value = 2, unit = TimeUnit.HOURS)
    void nothingBreaksOrGrowsAndTheLastPictureIsRight() throws Exception {
        Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
        try {
            List<Long> megabytes = new ArrayList<>();
            List<Integer> threads = new ArrayList<>();
            List<Integer> classes = new ArrayList<>();
            RandomActions actions = new RandomActions(window, folder, Long.getLong("seed", 1));
            for (int stage = 0; stage < STAGES; stage++) {
                actions.take(ACTIONS / STAGES);
                awaitRightPicture();
                assertThat(uncaught).isEmpty();
                megabytes.add(liveMegabytes());
                threads.add(threadsOutsidePools());
                classes.add(ManagementFactory.getClassLoadingMXBean().getLoadedClassCount());
            }
            System.out.printf(
                    "%d actions. After each stage: %s MB, %s threads, %s classes%n",
                    ACTIONS, megabytes, threads, classes);

            // The cache and the insets may fill after the first stage, but they are bounded.
            assertThat(megabytes.get(STAGES - 1)).isLessThan(megabytes.get(0) + 96);
            assertThat(threads.get(STAGES - 1)).isLessThanOrEqualTo(threads.get(0) + THREADS_OF_INSETS);
            assertThat(classes.get(STAGES - 1)).isLessThanOrEqualTo(classes.get(STAGES / 2 - 1) + NEW_CLASSES);
            assertThat(Thread.getAllStackTraces().keySet())
                    .filteredOn(thread -> thread.getName().startsWith("cardioid-"))
                    .hasSizeLessThanOrEqualTo(10);
        } finally {
            Thread.setDefaultUncaughtExceptionHandler(before);
        }
    }

    private void awaitRightPicture() {
        window.robot.waitForIdle();
        window.cancelTasks();
        WindowDriver.tell(() -> {
            window.main.commands.cycle.turn(false);
            window.main.explorer.stop();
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
