package cardioid.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.locks.LockSupport;

/** Renames that are tried again for a while, since on Windows a virus scanner or a player can hold a file open. */
final class Renames {
    /** The pauses double, and come to 0.6 s in all. */
    private static final int TRIES = 6;

    /** The tests that fail every file operation in turn set the property, or they would spend their time waiting. */
    private static final long FIRST_PAUSE_NANOS = 1_000_000 * Long.getLong("cardioid.renamePauseMillis", 20);

    private static final int MAX_OTHER_NAMES = 1000;

    private Renames() {}

    /** Replaces the target in one step, or leaves both files as they were. */
    static void replace(Path source, Path target) throws IOException {
        for (int tried = 1; ; tried++) {
            try {
                Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (IOException failure) {
                if (tried == TRIES) {
                    throw failure;
                }
                LockSupport.parkNanos(FIRST_PAUSE_NANOS << (tried - 1));
            }
        }
    }

    /** Gives the file a free name like the target's, such as "dive-2.mp4", and tells where it is in the end. */
    static Path nextTo(Path source, Path target) {
        for (int number = 2; number < MAX_OTHER_NAMES; number++) {
            String name = String.valueOf(target.getFileName()).replaceFirst("(?s)(\\.\\w+)?$", "-" + number + "$0");
            try {
                // notExists is false when it cannot tell. The move could then replace a file that it cannot see either.
                if (Files.notExists(target.resolveSibling(name))) {
                    return Files.move(source, target.resolveSibling(name));
                }
            } catch (IOException stuck) {
                break;
            }
        }
        return source;
    }
}
