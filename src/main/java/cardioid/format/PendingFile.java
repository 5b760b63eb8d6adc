package cardioid.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is written beside its target and takes the target's name only when it is whole. Closing it before
 * {@link #commit} removes it, unless it is to be kept.
 */
public final class PendingFile implements Closeable {
    private final Path target;
    private final Path path;
    private final FileChannel channel;
    private boolean keep;

    private PendingFile(Path target, Path path, FileChannel channel) {
        this.target = target;
        this.path = path;
        this.channel = channel;
    }

    /** Under a name of its own, so that any number of writers can go for one target. */
    public static PendingFile create(Path target) throws IOException {
        Path real = checkedTarget(target);
        Path path = real.resolveSibling(
                ".cardioid-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        return new PendingFile(
                real, path, FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
    }

    /** Under the target's name plus ".part", with whatever an earlier run left there. Locked against other writers. */
    public static PendingFile resume(Path target) throws IOException {
        Path real = checkedTarget(target);
        Path path = partOf(real);
        FileChannel channel =
                FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (isLockedElsewhere(channel)) {
            channel.close();
            throw new IOException("another export is writing it");
        }
        return new PendingFile(real, path, channel);
    }

    /** Whether an export, in this process or another, is writing the target's partial file now. */
    public static boolean isInUse(Path target) {
        try (FileChannel channel = FileChannel.open(partOf(target), StandardOpenOption.WRITE)) {
            return isLockedElsewhere(channel);
        } catch (IOException absent) {
            return false;
        }
    }

    private static boolean isLockedElsewhere(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException inThisProcess) {
            return true;
        } catch (IOException noLocksOnThisFileSystem) {
            return false;
        }
    }

    public static Path partOf(Path target) {
        return target.resolveSibling(target.getFileName() + ".part");
    }

    /** Follows a link, so that the file behind it is replaced and not the link. A device must not be replaced. */
    private static Path checkedTarget(Path target) throws IOException {
        if (!Files.exists(target)) {
            return target.toAbsolutePath();
        }
        if (!Files.isRegularFile(target)) {
            throw new IOException(Files.isDirectory(target) ? "it is a folder" : "it is not an ordinary file");
        }
        if (!Files.isWritable(target)) {
            throw new IOException("it is read-only");
        }
        return target.toRealPath();
    }

    /** Replaces the target with the bytes, or leaves it as it was. */
    public static void write(Path target, byte[] bytes) throws IOException {
        try (PendingFile file = create(target)) {
            file.append(bytes);
            file.commit();
        } catch (IOException failure) {
            throw FileErrors.cannotWrite(target, failure);
        }
    }

    public static void write(Path target, String text) throws IOException {
        write(target, text.getBytes(StandardCharsets.UTF_8));
    }

    public Path path() {
        return path;
    }

    public FileChannel channel() {
        return channel;
    }

    public void append(byte[] bytes) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
    }

    public void setKept(boolean kept) {
        keep = kept;
    }

    public void commit() throws IOException {
        channel.force(true);
        channel.close();
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        keep = true;
    }

    @Override
    public void close() throws IOException {
        channel.close();
        if (!keep) {
            Files.deleteIfExists(path);
        }
    }
}
