package cardioid.export.part;

import cardioid.format.PendingFile;
import cardioid.work.CancelToken;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/**
 * Tells whether an .mp4 of one H.264 track is whole, without decoding it. Such a file is a tree of boxes, each of which
 * starts with its size and a name of four letters. "moov" is the index, and "mdat" holds the frames.
 */
public final class Mp4Check {
    /** The way down to the table of the frames' sizes. */
    private static final List<String> TO_SIZES = List.of("moov", "trak", "mdia", "minf", "stbl", "stsz");

    /** The contents of a box, as offsets into the file. */
    private record Span(long start, long end) {}

    private static final class BrokenException extends IOException {}

    private final PendingFile file;
    private final CancelToken cancel;

    private Mp4Check(PendingFile file, CancelToken cancel) {
        this.file = file;
        this.cancel = cancel;
    }

    /** Whether the file is named as an .mp4. */
    public static boolean appliesTo(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".mp4");
    }

    /** Empty unless the boxes fill the file exactly and every frame of the index is there. */
    public static OptionalInt framesIn(PendingFile file, CancelToken cancel) throws IOException {
        try {
            return OptionalInt.of(new Mp4Check(file, cancel).countFrames());
        } catch (BrokenException broken) {
            return OptionalInt.empty();
        }
    }

    private int countFrames() throws IOException {
        Span whole = new Span(0, file.length());
        Span data = find(whole, "mdat");
        Span sizes = whole;
        for (String name : TO_SIZES) {
            sizes = find(sizes, name);
        }
        // After a version come the size that all frames share, or else 0, then their number, then each one's size.
        long sharedSize = numberAt(sizes.start + 4, sizes);
        long frames = numberAt(sizes.start + 8, sizes);
        long position = data.start;
        for (long frame = 0; frame < frames; frame++) {
            long end = position + (sharedSize > 0 ? sharedSize : numberAt(sizes.start + 12 + 4 * frame, sizes));
            require(end > position && end <= data.end);
            checkFrame(new Span(position, end));
            position = end;
        }
        require(position == data.end);
        return (int) frames;
    }

    /** A frame is a run of units, each after its length. A hole, or data moved only in part, breaks the run. */
    private void checkFrame(Span frame) throws IOException {
        for (long position = frame.start; position < frame.end; ) {
            long length = numberAt(position, frame);
            position += 4 + length;
            require(length > 0 && position <= frame.end);
        }
    }

    /** Looks at all the boxes within, which must fill the span exactly. */
    private Span find(Span within, String name) throws IOException {
        int wanted = ByteBuffer.wrap(name.getBytes(StandardCharsets.US_ASCII)).getInt();
        Span found = null;
        for (long position = within.start; position < within.end; ) {
            long shortSize = numberAt(position, within);
            // A size of 1 says that one of 64 bits follows the name.
            int header = shortSize == 1 ? 16 : 8;
            long size =
                    shortSize == 1 ? numberAt(position + 8, within) << 32 | numberAt(position + 12, within) : shortSize;
            require(size >= header && size <= within.end - position);
            if (numberAt(position + 4, within) == wanted) {
                found = new Span(position + header, position + size);
            }
            position += size;
        }
        if (found == null) {
            throw new BrokenException();
        }
        return found;
    }

    /** Four bytes, unsigned. */
    private long numberAt(long position, Span within) throws IOException {
        cancel.throwIfCancelled();
        byte[] bytes = file.readFrom(position).readNBytes(4);
        require(bytes.length == 4 && position + 4 <= within.end);
        return Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt());
    }

    private static void require(boolean sound) throws BrokenException {
        if (!sound) {
            throw new BrokenException();
        }
    }
}
