package cardioid.format.png;

import cardioid.color.encode.PixelFormat;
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

    static final int IHDR_LENGTH = 13;

    /** From the definition of Adler-32 in RFC 1950. */
    private static final int ADLER_MODULUS = 65521;
    /** PNG's colour types. */
    private static final byte TYPE_RGB = 2;

    static final byte TYPE_RGBA = 6;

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
    public static byte[] header(ImageSize size, PixelFormat format, int dpi, Map<String, String> texts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(SIGNATURE);
        // The zeros stand for deflate, the usual filters and no interlacing.
        byte[] layout = {(byte) format.depth().bits, format.hasAlpha() ? TYPE_RGBA : TYPE_RGB, 0, 0, 0};
        out.writeBytes(chunk(
                "IHDR",
                ByteBuffer.allocate(IHDR_LENGTH)
                        .putInt(size.width())
                        .putInt(size.height())
                        .put(layout)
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

    /** Encodes whole rows of 0xAARRGGBB, with or without their alpha. Any thread may call this. */
    public static EncodedStrip strip(int[] pixels, boolean hasAlpha, int from, int width, int rows) {
        return deflate(new RowFilter.Shallow(pixels, hasAlpha, from, width, rows), rows);
    }

    /** The same for 0xAAAARRRRGGGGBBBB, at 16 bits. */
    public static EncodedStrip strip(long[] pixels, boolean hasAlpha, int from, int width, int rows) {
        return deflate(new RowFilter.Deep(pixels, hasAlpha, from, width), rows);
    }

    private static EncodedStrip deflate(RowFilter filter, int rows) {
        Deflater deflater = new Deflater(DEFLATE_LEVEL, true);
        try {
            Adler32 checksum = new Adler32();
            byte[] filtered = filter.bytes;
            ByteArrayOutputStream out = new ByteArrayOutputStream(rows * filtered.length / 6 + 64);
            byte[] buffer = new byte[1 << 14];
            for (int row = 0; row < rows; row++) {
                filter.filter(row);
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
    public static byte[] assemble(
            ImageSize size, PixelFormat format, Map<String, String> texts, List<EncodedStrip> strips) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(header(size, format, 0, texts));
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
