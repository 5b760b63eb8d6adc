package cardioid.format;

import cardioid.model.sample.SmoothCount;
import cardioid.model.view.ImageSize;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Encodes smooth counts as a NumPy .npy 1.0 file. */
public final class Npy {
    /** Bytes before the header's text: six of magic, two of version and two of length. */
    private static final int PREAMBLE = 10;
    /** The format pads the header so that the data starts at a multiple of this many bytes. */
    private static final int ALIGNMENT = 64;

    private Npy() {}

    public static byte[] header(ImageSize size) {
        String fields =
                "{'descr': '<f8', 'fortran_order': False, 'shape': (" + size.height() + ", " + size.width() + "), }";
        String padded = fields + " ".repeat(Math.floorMod(-(PREAMBLE + fields.length() + 1), ALIGNMENT)) + "\n";
        return ByteBuffer.allocate(PREAMBLE + padded.length())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\u0093NUMPY\u0001\u0000".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) padded.length())
                .put(padded.getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    /** Whatever did not escape becomes infinity. */
    public static byte[] values(double[] counts) {
        ByteBuffer bytes = ByteBuffer.allocate(counts.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (double count : counts) {
            bytes.putDouble(SmoothCount.escaped(count) ? count : Double.POSITIVE_INFINITY);
        }
        return bytes.array();
    }
}
