package cardioid.format;

import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** The text in a JPEG's COM segments, where Kalles Fraktaler and Fraktaler 3 put a location. */
final class JpegComment {
    private static final int START_OF_IMAGE = 0xD8;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int START_OF_SCAN = 0xDA;
    private static final int COMMENT = 0xFE;

    private JpegComment() {}

    static boolean isSignature(byte[] first) {
        return first.length > 2 && first[0] == -1 && first[1] == (byte) START_OF_IMAGE && first[2] == -1;
    }

    /** Joins the segments that come before the pixels. One can end within a number, so nothing goes between them. */
    static SourceText read(String name, InputStream file) throws IOException {
        DataInputStream in = new DataInputStream(file);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            in.skipNBytes(2);
            for (int marker = nextMarker(in);
                    marker != START_OF_SCAN && marker != END_OF_IMAGE && text.size() <= SourceText.MAX_BYTES;
                    marker = nextMarker(in)) {
                // The length counts its own two bytes.
                byte[] segment = new byte[Math.max(0, in.readUnsignedShort() - 2)];
                in.readFully(segment);
                text.write(segment, 0, marker == COMMENT ? segment.length : 0);
            }
        } catch (EOFException cutOff) {
            throw new InvalidInputException("this picture is cut off before its pixels").at(name);
        }
        return SourceText.of(
                name, SourceText.decode(name, text.toByteArray()).text().replace("\0", ""));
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
