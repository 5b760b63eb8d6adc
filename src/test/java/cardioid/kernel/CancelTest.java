package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.point.MinibrotFinder;
import cardioid.kernel.point.OrbitTracer;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Daemons;
import cardioid.work.Progress;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long arithmetic allocates as it goes, so the bytes that a thread has allocated count its work without a clock. */
class CancelTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final ImageSize SIZE = new ImageSize(16, 12);
    private static final long MEGABYTE = 1 << 20;

    private static Formula typed(String text) {
        return Formula.of(FormulaText.typed(text));
    }

    private static Scene deepestSine() {
        return Scenes.of(typed("c sin(z)"), "1.5", "1.1", "1e-100000", 20);
    }

    /** Work on a thread of its own. */
    private static final class Job {
        final CancelToken cancel = new CancelToken();
        final CompletableFuture<Boolean> wasCancelled = new CompletableFuture<>();
        final Thread thread;

        Job(Consumer<CancelToken> work) {
            thread = Daemons.named("test-job").newThread(() -> {
                try {
                    work.accept(cancel);
                    wasCancelled.complete(false);
                } catch (CancellationException expected) {
                    wasCancelled.complete(true);
                } catch (RuntimeException | Error failure) {
                    wasCancelled.completeExceptionally(failure);
                }
            });
            thread.start();
        }

        /** It is −1 once the thread has ended. */
        long work() {
            return THREADS.getThreadAllocatedBytes(thread.getId());
        }

        Job awaitWork(long bytes) {
            while (!wasCancelled.isDone() && work() < bytes) {
                LockSupport.parkNanos(100_000);
            }
            return this;
        }

        void assertObeysCancel() {
            cancel.cancel();
            long atCancel = work();
            awaitWork(atCancel < 0 ? Long.MAX_VALUE : atCancel + 40 * MEGABYTE);

            assertThat(wasCancelled).isCompletedWithValue(true);
        }
    }

    private static Job preparing(KernelFactory factory, Scene scene) {
        return new Job(cancel -> factory.prepare(scene, SIZE, cancel, Progress.IGNORED));
    }

    @ParameterizedTest
    @CsvSource({"c sin(z)", "z^2.5 + c", "z - (z^16 - 1)/(16z^15)"})
    void aReferenceAtTheGreatestDepthStopsInMidStep(String text) {
        preparing(Scenes.WORKERS.newKernelFactory(), Scenes.of(typed(text), "1.5", "1.1", "1e-100000", 20))
                .awaitWork(100 * MEGABYTE)
                .assertObeysCancel();
    }

    @Test
    void compilingAHugeFormulaStops() {
        Formula huge = typed("w = z\n" + "w = sin(w) + c\n".repeat(1000) + "z^2 + c + 1e-9 w\nstop when escaping");
        huge.dynamics();

        preparing(Scenes.WORKERS.newKernelFactory(), Scenes.of(huge, "0", "1", "1e-30", 20))
                .awaitWork(100 * MEGABYTE)
                .assertObeysCancel();
    }

    @Test
    void aTraceAndASearchForAMinibrotStopInMidStep() {
        Scene scene = deepestSine();
        Formula sine = (Formula) scene.fractal();
        PlanePoint centre = scene.viewport().centre();

        new Job(cancel -> OrbitTracer.trace(sine, new PixelGrid(scene.viewport(), SIZE), centre, 20, cancel))
                .awaitWork(100 * MEGABYTE)
                .assertObeysCancel();
        new Job(cancel -> new MinibrotFinder(sine, cancel, Progress.IGNORED).findNear(centre, scene.viewport(), 20))
                .awaitWork(100 * MEGABYTE)
                .assertObeysCancel();
    }

    @Test
    void theNextPictureDoesNotWaitForAReferenceThatIsStillBeingComputed() {
        KernelFactory factory = Scenes.WORKERS.newKernelFactory();
        Job slow = preparing(factory, deepestSine()).awaitWork(50 * MEGABYTE);

        Job next = preparing(factory, Scenes.mandelbrot("0", "1", "1e-30", 200));
        while (!next.wasCancelled.isDone() && !slow.wasCancelled.isDone()) {
            slow.awaitWork(slow.work() + MEGABYTE);
        }

        assertThat(next.wasCancelled).isCompletedWithValue(false);
        slow.assertObeysCancel();
    }

    @Test
    void aJobThatWaitsForAnothersOrbitCanBeCancelled() throws InterruptedException {
        KernelFactory factory = Scenes.WORKERS.newKernelFactory();
        Scene endless = Scenes.of(typed("z^2 + c + 1e-99 z^3"), "0.25000000000001", "0", "1e-30", 100_000_000);
        CountDownLatch isComputing = new CountDownLatch(1);
        CompletableFuture<Void> release = new CompletableFuture<>();
        Job holder = new Job(cancel -> factory.prepare(endless, SIZE, cancel, (activity, share) -> {
            isComputing.countDown();
            release.join();
        }));
        isComputing.await();

        try {
            Job waiter = preparing(factory, endless);
            while (waiter.thread.getState() == Thread.State.RUNNABLE) {
                LockSupport.parkNanos(100_000);
            }
            waiter.cancel.cancel();

            assertThat(waiter.wasCancelled)
                    .succeedsWithin(Duration.ofMinutes(1))
                    .isEqualTo(true);
        } finally {
            holder.cancel.cancel();
            release.complete(null);
        }
    }

    /** Each attempt gets a little further, so the cancels fall all over a step. */
    @ParameterizedTest
    @CsvSource({"c sin(z), 1.5, 1.1, 1e-500, 200", "z^2 + c + 1e-40 z^3, -0.75, 0.002, 1e-20, 2000"})
    void aReferenceThatWasCancelledGoesOnToTheSamePixels(String text, String re, String im, String width, int limit) {
        Scene scene = Scenes.of(typed(text), re, im, width, limit);
        KernelFactory factory = Scenes.WORKERS.newKernelFactory();
        for (long work = MEGABYTE; ; work += work / 4) {
            Job attempt = preparing(factory, scene).awaitWork(work);
            attempt.cancel.cancel();
            if (!attempt.wasCancelled.join()) {
                break;
            }
        }
        PixelBatch batch = Scenes.tile(scene.measures(), 0, 0, SIZE.width(), SIZE.height());
        factory.prepare(scene, SIZE, new CancelToken(), Progress.IGNORED).compute(batch, new CancelToken());

        assertThat(batch.samples().counts).containsExactly(Scenes.samples(scene, SIZE).counts);
    }

    @Test
    void aCancelReachesOnlyTheWorkThatItsTokenGoverns() {
        CancelToken cancelled = new CancelToken();
        cancelled.cancel();
        Kernel kernel = Scenes.kernel(Scenes.of(typed("c sin(z)"), "1.5", "1.1", "1e-30", 20), SIZE);
        PixelBatch batch = Scenes.tile(Scenes.HOME.measures(), 0, 0, 4, 4);

        assertThat(cancelled.govern(() -> kernel.compute(batch, new CancelToken())))
                .isPositive();
        assertThatThrownBy(
                        () -> cancelled.govern(() -> typed("c cos(z) + 0.123").home()))
                .isInstanceOf(CancellationException.class);
        assertThat(typed("c cos(z) + 0.123").home().width()).isPositive();
    }
}
