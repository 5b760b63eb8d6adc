package cardioid.export.part;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Deletes a partial file that cannot be resumed, if an interrupt or a quit ends the program before its writer. */
public final class AtExit implements AutoCloseable {
    private final Thread hook;

    public AtExit(Path part, Runnable stopWriter) {
        hook = new Thread(
                () -> {
                    stopWriter.run();
                    try {
                        Files.deleteIfExists(part);
                    } catch (IOException stuck) {
                        // Nobody is left to tell. The next export will.
                    }
                },
                "cardioid-exit");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** From here on the file stays. */
    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook is running already.
        }
    }
}
