package cardioid.format;

import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.view.ImageSize;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/**
 * The text in a JPEG's COM segments, where we put a scene, and Kalles Fraktaler and Fraktaler 3 a location.
 *
 * @param size of the picture, if its header gives one
 */
record JpegComment(SourceText text, Optional<ImageSize> size) {
    private static final int START_OF_IMAGE = 0xD8;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int START_OF_SCAN = 0xDA;
    private static final int COMMENT = 0xFE;

    /** The markers that start a frame: baseline, extended and progressive. */
    private static final Set<Integer> FRAME_HEADERS = Set.of(0xC0, 0xC1, 0xC2);

    static boolean isSignature(byte[] first) {
        return first.length > 2 && first[0] == -1 && first[1] == (byte) START_OF_IMAGE && first[2] == -1;
    }

    /** Joins the segments that come before the pixels. One can end within a number, so nothing goes between them. */
    static JpegComment read(String name, InputStream file) throws IOException {
        DataInputStream in = new DataInputStream(file);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Optional<ImageSize> size = Optional.empty();
        try {
            in.skipNBytes(2);
            for (int marker = nextMarker(in);
                    marker != START_OF_SCAN && marker != END_OF_IMAGE && text.size() <= SourceText.MAX_BYTES;
                    marker = nextMarker(in)) {
                // The length counts its own two bytes.
                byte[] segment = new byte[Math.max(0, in.readUnsignedShort() - 2)];
                in.readFully(segment);
                text.write(segment, 0, marker == COMMENT ? segment.length : 0);
                size = FRAME_HEADERS.contains(marker) ? sizeIn(segment) : size;
            }
        } catch (EOFException cutOff) {
            throw new InvalidInputException("this picture is cut off before its pixels").at(name);
        }
        String joined = SourceText.decode(name, text.toByteArray()).text().replace("\0", "");
        return new JpegComment(SourceText.of(name, joined), size);
    }

    /** The header starts with a byte for the precision, then two each for the height and the width. */
    private static Optional<ImageSize> sizeIn(byte[] frameHeader) {
        ByteBuffer fields = ByteBuffer.wrap(Arrays.copyOf(frameHeader, 5));
        int height = fields.getChar(1);
        int width = fields.getChar(3);
        return width > 0 && height > 0 ? Optional.of(new ImageSize(width, height)) : Optional.empty();
    }

    /** A marker's code, after the 0xFF that introduces it and any more that pad it. */
    private static int nextMarker(DataInputStream in) throws IOException {
        int marker = in.readUnsignedByte();
        while (marker == 0xFF) {
            marker = in.readUnsignedByte();
        }
        return marker;
    }
}
