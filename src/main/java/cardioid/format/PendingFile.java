package cardioid.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

    /** Fails as writing the target would, and changes nothing. */
    public static void requireWritable(Path target) throws IOException {
        try {
            create(target).close();
        } catch (IOException failure) {
            throw FileErrors.cannotWrite(target, failure);
        }
    }

    /** Named after the target and the job, with whatever an earlier run left in it. Locked against other writers. */
    public static PendingFile resume(Path target, String job) throws IOException {
        Path real = checkedTarget(target);
        Path path = real.resolveSibling(real.getFileName() + "." + job + ".part");
        FileChannel channel =
                FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (isLockedElsewhere(channel)) {
            channel.close();
            throw new IOException("another export is writing it");
        }
        return new PendingFile(real, path, channel);
    }

    /** Whether an export, in this process or another, is writing the partial file now. */
    public static boolean isInUse(Path part) {
        try (FileChannel channel = FileChannel.open(part, StandardOpenOption.WRITE)) {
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

    /** The files that {@link #resume} has made for the target. */
    public static List<Path> partsOf(Path target) {
        try {
            Path real = checkedTarget(target);
            Pattern name = Pattern.compile(Pattern.quote(real.getFileName() + ".") + "\\p{XDigit}+\\.part");
            try (Stream<Path> files = Files.list(real.getParent())) {
                return files.filter(file ->
                                name.matcher(file.getFileName().toString()).matches())
                        .toList();
            }
        } catch (IOException | UncheckedIOException unreachable) {
            return List.of();
        }
    }

    /** Follows a link, so that the file behind it is replaced and not the link. A device must not be replaced. */
    private static Path checkedTarget(Path target) throws IOException {
        BasicFileAttributes attributes;
        try {
            attributes = Files.readAttributes(target, BasicFileAttributes.class);
        } catch (NoSuchFileException absent) {
            return target.toAbsolutePath();
        }
        if (!attributes.isRegularFile()) {
            throw new IOException(attributes.isDirectory() ? "it is a folder" : "it is not an ordinary file");
        }
        if (!Files.isWritable(target)) {
            throw new IOException("it is read-only");
        }
        return target.toRealPath();
    }

    /** Replaces the target with the bytes, or leaves it as it was. See {@link #commit} for where they are then. */
    public static void write(Path target, byte[] bytes) throws IOException {
        try (PendingFile file = create(target)) {
            file.append(bytes);
            file.commit();
        } catch (IOException failure) {
            throw FileErrors.cannotWrite(target, failure);
        }
    }

    /** As {@link #write}, for the program's own notes, of which a copy under another name would only be litter. */
    public static void writeOrDrop(Path target, byte[] bytes) throws IOException {
        try (PendingFile file = create(target)) {
            file.append(bytes);
            file.takeTargetsName();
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

    /** Goes on from the length, provided that the file is that long and starts with the header. */
    public boolean cutBackTo(long length, byte[] header) throws IOException {
        boolean intact = length >= header.length
                && length <= channel.size()
                && Arrays.equals(
                        header, Channels.newInputStream(channel.position(0)).readNBytes(header.length));
        if (intact) {
            channel.truncate(length).position(length);
        }
        return intact;
    }

    public void startOver(byte[] header) throws IOException {
        channel.truncate(0).position(0);
        append(header);
    }

    /** Gives the length that is then safely on disk. */
    public long flush() throws IOException {
        channel.force(false);
        return channel.position();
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

    /** If the whole file cannot take the target's name, it is kept under another, which the error gives. */
    public void commit() throws IOException {
        keep = true;
        try {
            takeTargetsName();
        } catch (IOException failure) {
            close();
            throw new IOException(
                    FileErrors.describe(failure) + "; the finished file is kept as " + Renames.nextTo(path, target),
                    failure);
        }
    }

    private void takeTargetsName() throws IOException {
        channel.force(true);
        channel.close();
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            keepPermissions();
        }
        Renames.replace(path, target);
        keep = true;
    }

    private void keepPermissions() throws IOException {
        try {
            Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
        } catch (FileSystemException unsupported) {
            // A memory stick has no permissions to set, and the file is worth more than they are.
        }
    }

    @Override
    public void close() {
        try (channel) {
            if (!keep) {
                Files.deleteIfExists(path);
            }
        } catch (IOException stuck) {
            // Whatever mattered was forced to the disk before, and a stray file must not hide an earlier error.
        }
    }
}
