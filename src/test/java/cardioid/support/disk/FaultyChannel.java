package cardioid.support.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;

/** An open file on a {@link FaultyDisk}. A write that fails is torn: half of it lands, as on a disk that fills up. */
final class FaultyChannel extends FileChannel {
    private final FaultyDisk disk;
    private final Path path;
    private final FileChannel real;

    FaultyChannel(FaultyDisk disk, Path path, FileChannel real) {
        this.disk = disk;
        this.path = path;
        this.real = real;
    }

    private FileChannel attempt(String operation) throws IOException {
        disk.attempt(operation, path);
        return real;
    }

    @Override
    public int write(ByteBuffer bytes) throws IOException {
        try {
            return attempt("write").write(bytes);
        } catch (IOException fault) {
            real.write(bytes.slice(bytes.position(), bytes.remaining() / 2));
            throw fault;
        }
    }

    @Override
    public int read(ByteBuffer bytes) throws IOException {
        return attempt("read").read(bytes);
    }

    @Override
    public int read(ByteBuffer bytes, long position) throws IOException {
        return attempt("read").read(bytes, position);
    }

    @Override
    public long position() throws IOException {
        return real.position();
    }

    @Override
    public FileChannel position(long position) throws IOException {
        real.position(position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return attempt("size").size();
    }

    @Override
    public FileChannel truncate(long size) throws IOException {
        attempt("truncate").truncate(size);
        return this;
    }

    @Override
    public void force(boolean metadata) throws IOException {
        // Nothing here outlives a power cut, so the real disk need not be waited for.
        attempt("force");
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) throws IOException {
        return attempt("lock").tryLock(position, size, shared);
    }

    @Override
    protected void implCloseChannel() throws IOException {
        real.close();
        attempt("close");
    }

    @Override
    public long read(ByteBuffer[] buffers, int offset, int length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long write(ByteBuffer[] buffers, int offset, int length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int write(ByteBuffer bytes, long position) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long transferTo(long position, long count, WritableByteChannel target) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long transferFrom(ReadableByteChannel source, long position, long count) {
        throw new UnsupportedOperationException();
    }

    @Override
    public MappedByteBuffer map(MapMode mode, long position, long size) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileLock lock(long position, long size, boolean shared) {
        throw new UnsupportedOperationException();
    }
}
