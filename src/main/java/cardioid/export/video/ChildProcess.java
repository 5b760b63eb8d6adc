package cardioid.export.video;

import cardioid.render.Workers;
import cardioid.work.CancelToken;
import cardioid.work.Daemons;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/** Another program, started with no shell. Its pipes are served by other threads, so that a cancel ends every wait. */
final class ChildProcess implements AutoCloseable {
    /** Several times ffmpeg's list of encoders. The rest is dropped. */
    private static final int MAX_OUTPUT_BYTES = 1 << 18;

    /** A program that it started in turn may hold the pipe open after it has ended. */
    private static final int OUTPUT_PATIENCE_SECONDS = 5;

    private final Process process;
    private final CancelToken cancel;
    private final Executor pipes = Daemons.pool("pipe", 2);
    private final CompletableFuture<String> output;

    /** Writes to the program's standard input. */
    interface Feeder {
        void feed(OutputStream input) throws IOException;
    }

    ChildProcess(List<String> command, CancelToken cancel) throws IOException {
        this.cancel = cancel;
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        output = CompletableFuture.supplyAsync(this::readOutput, pipes);
    }

    private String readOutput() {
        try (InputStream in = process.getInputStream()) {
            byte[] first = in.readNBytes(MAX_OUTPUT_BYTES);
            in.transferTo(OutputStream.nullOutputStream());
            return new String(first, StandardCharsets.UTF_8);
        } catch (IOException closed) {
            return "";
        }
    }

    /** Gives false if the program has stopped reading. */
    boolean feed(Feeder feeder) {
        return Workers.await(
                CompletableFuture.supplyAsync(
                        () -> {
                            try {
                                feeder.feed(process.getOutputStream());
                                return true;
                            } catch (IOException pipeBroken) {
                                return false;
                            }
                        },
                        pipes),
                cancel);
    }

    int awaitExit() {
        return Workers.await(process.onExit(), cancel).exitValue();
    }

    /** Gives false if it is still running after that time. */
    boolean endsWithin(Duration patience) {
        return Workers.await(
                process.onExit()
                        .thenApply(ended -> true)
                        .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS),
                cancel);
    }

    /** What it printed. Call this once it has ended. */
    String output() {
        return Workers.await(output.completeOnTimeout("", OUTPUT_PATIENCE_SECONDS, TimeUnit.SECONDS), cancel);
    }

    /** Kills it, and what it has started: a package manager's "ffmpeg" is often only a launcher of the real one. */
    @Override
    public void close() {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
        process.destroyForcibly().onExit().join();
    }
}
