package cardioid.format.png;

import cardioid.model.view.ImageSize;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * Encodes a PNG as a header, any number of strips and a trailer. Each strip is filtered and deflated by itself, so
 * strips can be encoded on all cores and a file can be continued after any of them. No PNG library offers either, and
 * encoding on one core takes longer than rendering.
 */
public final class PngEncoder {
    static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

    /** The Adler-32 checksum of no data. */
    public static final int EMPTY_CHECKSUM = 1;

    static final double METRES_PER_INCH = 0.0254;

    /** A chunk's length, type and checksum. */
    public static final int CHUNK_OVERHEAD = 12;

    /** From the definition of Adler-32 in RFC 1950. */
    private static final int ADLER_MODULUS = 65521;
    /** PNG's filter types: each byte less that of the pixel to the left, or less that of the pixel above. */
    private static final byte FILTER_SUB = 1;

    private static final byte FILTER_UP = 2;
    /** Higher levels give smaller files, but encoding can already take longer than rendering. */
    private static final int DEFLATE_LEVEL = Deflater.BEST_SPEED;

    /** A strip as an IDAT chunk, with the Adler-32 checksum and the length of the data in it. */
    public static final class EncodedStrip {
        public final byte[] chunk;
        private final int checksum;
        private final long length;

        private EncodedStrip(byte[] chunk, int checksum, long length) {
            this.chunk = chunk;
            this.checksum = checksum;
            this.length = length;
        }

        /** Whether another strip's chunk holds the same pixels, however it was compressed. */
        public boolean hasPixelsOf(byte[] otherChunk) {
            return Arrays.equals(inflated(chunk), inflated(otherChunk));
        }

        private byte[] inflated(byte[] anyChunk) {
            Inflater inflater = new Inflater(true);
            try {
                // One byte more than ours, so that a longer strip differs.
                byte[] data = new byte[(int) length + 1];
                inflater.setInput(anyChunk, 2 * Integer.BYTES, anyChunk.length - CHUNK_OVERHEAD);
                return Arrays.copyOf(data, inflater.inflate(data));
            } catch (DataFormatException damaged) {
                return new byte[0];
            } finally {
                inflater.end();
            }
        }

        /** The checksum of all the data so far, given that of the data before this strip. */
        public int checksumAfter(int before) {
            // Adler-32 is a sum of the bytes that starts at 1, and a sum of those sums. Bytes before the strip raise
            // each of its running sums by sumBefore − 1.
            long sumBefore = before & 0xFFFF;
            long sum = (sumBefore + (checksum & 0xFFFF) + ADLER_MODULUS - 1) % ADLER_MODULUS;
            long sumOfSums = Math.floorMod(
                    (before >>> 16) + (checksum >>> 16) + length % ADLER_MODULUS * (sumBefore - 1), ADLER_MODULUS);
            return (int) (sumOfSums << 16 | sum);
        }
    }

    private PngEncoder() {}

    /** Everything before the first strip. A dpi of 0 is left out. Texts are written in the order of their keywords. */
    public static byte[] header(ImageSize size, int dpi, Map<String, String> texts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(SIGNATURE);
        byte[] eightBitRgb = {8, 2, 0, 0, 0};
        out.writeBytes(chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(size.width())
                        .putInt(size.height())
                        .put(eightBitRgb)
                        .array()));
        out.writeBytes(chunk("sRGB", new byte[] {0}));
        if (dpi > 0) {
            int perMetre = (int) Math.round(dpi / METRES_PER_INCH);
            out.writeBytes(chunk(
                    "pHYs",
                    ByteBuffer.allocate(9)
                            .putInt(perMetre)
                            .putInt(perMetre)
                            .put((byte) 1)
                            .array()));
        }
        // After the keyword: its end, no compression, no language and no translation.
        new TreeMap<>(texts)
                .forEach((keyword, text) -> out.writeBytes(
                        chunk("iTXt", (keyword + "\0\0\0\0\0" + text).getBytes(StandardCharsets.UTF_8))));
        // RFC 1950: deflate with a 32 KB window, at the fastest level.
        byte[] zlibHeader = {0x78, 0x01};
        out.writeBytes(chunk("IDAT", zlibHeader));
        return out.toByteArray();
    }

    /** Encodes whole rows of 0xRRGGBB. Any thread may call this. */
    public static EncodedStrip strip(int[] rgb, int from, int width, int rows) {
        Deflater deflater = new Deflater(DEFLATE_LEVEL, true);
        try {
            Adler32 checksum = new Adler32();
            ByteArrayOutputStream out = new ByteArrayOutputStream(rows * width / 2 + 64);
            byte[] filtered = new byte[1 + 3 * width];
            byte[] buffer = new byte[1 << 14];
            for (int row = 0; row < rows; row++) {
                filter(rgb, from + row * width, width, row == 0, filtered);
                checksum.update(filtered);
                deflater.setInput(filtered);
                // The last flush ends on a byte boundary, where the next strip's blocks can follow.
                int flush = row == rows - 1 ? Deflater.SYNC_FLUSH : Deflater.NO_FLUSH;
                int written;
                do {
                    written = deflater.deflate(buffer, 0, buffer.length, flush);
                    out.write(buffer, 0, written);
                } while (written == buffer.length || !deflater.needsInput());
            }
            return new EncodedStrip(
                    chunk("IDAT", out.toByteArray()), (int) checksum.getValue(), (long) rows * filtered.length);
        } finally {
            deflater.end();
        }
    }

    /** A strip's first row must not lean on the row above, which belongs to another strip. */
    private static void filter(int[] rgb, int start, int width, boolean first, byte[] filtered) {
        filtered[0] = first ? FILTER_SUB : FILTER_UP;
        int back = first ? 1 : width;
        for (int x = 0; x < width; x++) {
            int pixel = rgb[start + x];
            int before = first && x == 0 ? 0 : rgb[start + x - back];
            filtered[3 * x + 1] = (byte) ((pixel >> 16) - (before >> 16));
            filtered[3 * x + 2] = (byte) ((pixel >> 8) - (before >> 8));
            filtered[3 * x + 3] = (byte) (pixel - before);
        }
    }

    /** Everything after the last strip, given the checksum of them all. */
    public static byte[] trailer(int checksum) {
        // RFC 1951: a block that is marked as the last, has the fixed codes, and ends at once.
        byte[] emptyFinalBlock = {3, 0};
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(chunk(
                "IDAT",
                ByteBuffer.allocate(6).put(emptyFinalBlock).putInt(checksum).array()));
        out.writeBytes(chunk("IEND", new byte[0]));
        return out.toByteArray();
    }

    /** A whole file in memory. */
    public static byte[] assemble(ImageSize size, Map<String, String> texts, List<EncodedStrip> strips) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(header(size, 0, texts));
        int checksum = EMPTY_CHECKSUM;
        for (EncodedStrip strip : strips) {
            out.writeBytes(strip.chunk);
            checksum = strip.checksumAfter(checksum);
        }
        out.writeBytes(trailer(checksum));
        return out.toByteArray();
    }

    static byte[] chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + CHUNK_OVERHEAD);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, data.length + 4);
        return chunk.putInt((int) crc.getValue()).array();
    }
}
