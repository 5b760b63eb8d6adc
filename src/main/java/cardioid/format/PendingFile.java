package cardioid.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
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
    private final LockedChannel lock;
    private boolean keep;

    private PendingFile(Path target, Path path, LockedChannel lock) {
        this.target = target;
        this.path = path;
        this.lock = lock;
        channel = lock.channel;
    }

    /**
     * For a brief write. It has a hidden name of its own, so that any number of writers can go for one target. If a
     * kill leaves it behind, {@link Leftovers} finds it.
     */
    public static PendingFile create(Path target) throws IOException {
        Path real = checkedTarget(target);
        return createAt(Leftovers.temporaryFor(real), real);
    }

    /** As {@link #create}, for a long write. It is the partial file of a new job, which the user can see. */
    public static PendingFile createPart(Path target) throws IOException {
        Path real = checkedTarget(target);
        return createAt(
                partOf(real, Integer.toHexString(ThreadLocalRandom.current().nextInt())), real);
    }

    private static PendingFile createAt(Path path, Path target) throws IOException {
        return new PendingFile(
                target,
                path,
                LockedChannel.open(
                                path, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE)
                        .orElseThrow(() -> new IOException("another export is writing it")));
    }

    /** Fails as writing the target would, and changes nothing. */
    public static void requireWritable(Path target) throws IOException {
        try {
            create(target).close();
        } catch (IOException failure) {
            throw FileErrors.cannotWrite(target, failure);
        }
    }

    /**
     * Where a job's partial file lies. A job is an id in hexadecimal digits, which tells exports to one target apart.
     */
    public static Path partOf(Path target, String job) throws IOException {
        Path real = checkedTarget(target);
        return real.resolveSibling(real.getFileName() + "." + job + ".part");
    }

    /** The jobs that have a partial file for the target. */
    public static List<String> jobsOf(Path target) throws IOException {
        Path real = checkedTarget(target);
        Pattern name = Pattern.compile(Pattern.quote(real.getFileName() + ".") + "(\\p{XDigit}+)\\.part");
        try (Stream<Path> files = Files.list(real.getParent())) {
            return files.map(file -> name.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(match -> match.group(1))
                    .sorted()
                    .toList();
        } catch (AccessDeniedException unlistable) {
            // A folder may allow writing but not listing.
            return List.of();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    /** A job's partial file as it was left, locked and to be kept. Empty if it is absent, in use, or another user's. */
    public static Optional<PendingFile> reopen(Path target, String job) throws IOException {
        try {
            return lock(target, job, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (NoSuchFileException | AccessDeniedException notOurs) {
            return Optional.empty();
        }
    }

    /** As {@link #reopen}, but makes the file if need be. */
    public static PendingFile claim(Path target, String job) throws IOException {
        return lock(target, job, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.CREATE)
                .orElseThrow(() -> new IOException("another export is writing it"));
    }

    private static Optional<PendingFile> lock(Path target, String job, OpenOption... options) throws IOException {
        Path real = checkedTarget(target);
        Path part = partOf(real, job);
        return LockedChannel.open(part, options).map(locked -> {
            PendingFile file = new PendingFile(real, part, locked);
            file.keep = true;
            return file;
        });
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

    /** Replaces the target with the bytes, or leaves it as it was. If only the renaming fails, see {@link #commit}. */
    public static void write(Path target, byte[] bytes) throws IOException {
        try (PendingFile file = create(target)) {
            file.append(bytes);
            file.commit();
        } catch (IOException failure) {
            throw FileErrors.cannotWrite(target, failure);
        }
    }

    /**
     * As {@link #write}, but a file that cannot take the target's name is deleted. It is for the program's own state,
     * where a copy under another name would only be litter.
     */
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

    public long length() throws IOException {
        return channel.size();
    }

    /**
     * Reads from the position on. The stream shares the file's channel, so do not close it, and call {@link #cutBackTo}
     * before appending again.
     */
    public InputStream readFrom(long position) throws IOException {
        return Channels.newInputStream(channel.position(position));
    }

    /** Whether the file starts with the header, and has at least {@code length} bytes. */
    public boolean holds(byte[] header, long length) throws IOException {
        return length >= header.length
                && length <= channel.size()
                && Arrays.equals(header, readFrom(0).readNBytes(header.length));
    }

    public void cutBackTo(long length) throws IOException {
        channel.truncate(length).position(length);
    }

    public void startOver(byte[] header) throws IOException {
        cutBackTo(0);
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
        lock.release();
    }
}
