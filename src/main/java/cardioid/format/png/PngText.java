package cardioid.format.png;

import cardioid.color.encode.Depth;
import cardioid.color.encode.PixelFormat;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.view.ImageSize;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;

/** The size, the pixel format and the text chunks of a PNG. Pixel data is stepped over, never read. */
public final class PngText {
    public static final int SIGNATURE_LENGTH = 8;

    /** Bytes charged for each chunk besides its data, so that a flood of empty ones also uses up the allowance. */
    private static final int CHUNK_COST = 64;

    private final String name;
    private final Map<String, String> texts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private int width;
    private int height;
    private int dpi;
    private PixelFormat format = PixelFormat.RGB;
    private int bytesLeft = SourceText.MAX_BYTES;

    private PngText(String name) {
        this.name = name;
    }

    public static boolean isSignature(byte[] start) {
        return Arrays.equals(start, PngEncoder.SIGNATURE);
    }

    /** Stops at the pixels if the wanted keyword has been seen, and otherwise looks behind them too. */
    public static PngText read(Path file, String wantedKeyword) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(String.valueOf(file.getFileName()), in, wantedKeyword);
        }
    }

    /** The same from a stream, which stays open. */
    public static PngText read(String name, InputStream stream, String wantedKeyword) throws IOException {
        PngText png = new PngText(name);
        DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
        try {
            if (!isSignature(in.readNBytes(SIGNATURE_LENGTH))) {
                throw png.fault("this is not a PNG");
            }
            png.readChunks(in, wantedKeyword);
        } catch (EOFException cut) {
            if (png.texts.isEmpty()) {
                throw png.fault("the PNG is cut short");
            }
        }
        return png;
    }

    /** Whether the file ends as a PNG does, and so was not cut short. */
    public static boolean isWhole(Path file) throws IOException {
        byte[] end = PngEncoder.chunk("IEND", new byte[0]);
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Files.size(file) - end.length);
            return Arrays.equals(end, in.readNBytes(end.length));
        }
    }

    private void readChunks(DataInputStream in, String wantedKeyword) throws IOException {
        while (true) {
            long length = Integer.toUnsignedLong(in.readInt());
            byte[] typeBytes = in.readNBytes(4);
            String type = new String(typeBytes, StandardCharsets.ISO_8859_1);
            if (type.equals("IEND") || (type.equals("IDAT") && texts.containsKey(wantedKeyword))) {
                return;
            }
            if (!List.of("IHDR", "pHYs", "tEXt", "zTXt", "iTXt").contains(type)) {
                in.skipNBytes(length + Integer.BYTES);
                continue;
            }
            spend(length + CHUNK_COST);
            byte[] data = new byte[(int) length];
            in.readFully(data);
            CRC32 crc = new CRC32();
            crc.update(typeBytes);
            crc.update(data);
            if (in.readInt() != (int) crc.getValue()) {
                throw fault("the PNG's " + type + " chunk is damaged");
            }
            accept(type, data);
        }
    }

    private void accept(String type, byte[] data) {
        if (type.equals("IHDR")) {
            acceptHeader(Arrays.copyOf(data, PngEncoder.IHDR_LENGTH));
            return;
        }
        if (type.equals("pHYs")) {
            dpi = data.length < 4 ? 0 : (int) Math.round(ByteBuffer.wrap(data).getInt(0) * PngEncoder.METRES_PER_INCH);
            return;
        }
        // A text chunk starts with its keyword and a zero. Then zTXt has a byte for the method. iTXt has a compression
        // flag, a method, and a language and a translated keyword that each end in a zero.
        int start = afterZero(data, 0);
        String keyword = new String(data, 0, start - 1, StandardCharsets.ISO_8859_1);
        boolean compressed = type.equals("zTXt") || (type.equals("iTXt") && start < data.length && data[start] != 0);
        if (!type.equals("tEXt")) {
            start = type.equals("zTXt")
                    ? Math.min(data.length, start + 1)
                    : afterZero(data, afterZero(data, start + 2));
        }
        byte[] text = Arrays.copyOfRange(data, start, data.length);
        texts.putIfAbsent(
                keyword,
                new String(
                        compressed ? inflate(text) : text,
                        type.equals("iTXt") ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1));
    }

    private void acceptHeader(byte[] header) {
        width = ByteBuffer.wrap(header).getInt(0);
        height = ByteBuffer.wrap(header).getInt(4);
        Depth depth = header[8] == Depth.SIXTEEN.bits ? Depth.SIXTEEN : Depth.EIGHT;
        format = new PixelFormat(depth, header[9] == PngEncoder.TYPE_RGBA);
    }

    private int afterZero(byte[] data, int from) {
        for (int i = from; i < data.length; i++) {
            if (data[i] == 0) {
                return i + 1;
            }
        }
        throw fault("a text chunk of the PNG is damaged");
    }

    private byte[] inflate(byte[] compressed) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(compressed))) {
            byte[] text = in.readNBytes(bytesLeft + 1);
            spend(text.length);
            return text;
        } catch (IOException damaged) {
            throw fault("a compressed text chunk of the PNG is damaged");
        }
    }

    /** One allowance for all the chunks together. */
    private void spend(long bytes) {
        if (bytes > bytesLeft) {
            throw SourceText.tooLarge(name);
        }
        bytesLeft -= (int) bytes;
    }

    private InvalidInputException fault(String cause) {
        return new InvalidInputException(cause).at(name);
    }

    /** Keywords match in any letter case. */
    public Optional<String> text(String keyword) {
        return Optional.ofNullable(texts.get(keyword));
    }

    /** Empty if it is not a size that we could render. */
    public Optional<ImageSize> size() {
        try {
            return Optional.of(new ImageSize(width, height));
        } catch (InvalidInputException outOfRange) {
            return Optional.empty();
        }
    }

    /** Of one that another program has saved in some other way, it is the nearest of ours. */
    public PixelFormat format() {
        return format;
    }

    /** The print resolution, or 0 if there is none. */
    public int dpi() {
        return dpi;
    }
}
