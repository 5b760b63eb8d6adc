package cardioid.format;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * An open file that no other export may write, in this process or another. On POSIX, closing any channel of a file
 * drops all of the process's locks on it, so a file that is locked here is never opened a second time.
 */
final class LockedChannel {
    /** The real paths of the files that this process holds. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    final FileChannel channel;
    private final Path realPath;
    private boolean released;

    private LockedChannel(FileChannel channel, Path realPath) {
        this.channel = channel;
        this.realPath = realPath;
    }

    /** Empty if someone else holds the file. */
    static Optional<LockedChannel> open(Path file, OpenOption... options) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        Path realPath = folder.toRealPath().resolve(file.getFileName());
        if (!HELD.add(realPath)) {
            return Optional.empty();
        }
        boolean locked = false;
        try {
            FileChannel channel = FileChannel.open(file, options);
            locked = tryLock(channel);
            if (!locked) {
                channel.close();
            }
            return locked ? Optional.of(new LockedChannel(channel, realPath)) : Optional.empty();
        } finally {
            if (!locked) {
                HELD.remove(realPath);
            }
        }
    }

    /** Locks a byte far beyond the end, because on Windows a lock on the contents would keep our ffmpeg out too. */
    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock(Long.MAX_VALUE - 1, 1, false) != null;
        } catch (OverlappingFileLockException underAnotherName) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            return true;
        }
    }

    /** Call this once the channel is closed. */
    void release() {
        if (!released) {
            released = true;
            HELD.remove(realPath);
        }
    }
}
