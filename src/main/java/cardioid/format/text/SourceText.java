package cardioid.format.text;

import cardioid.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file's text with \n for every line end, and the means to point at a place in it. */
public record SourceText(String name, String text) {
    /** A text is held in memory whole, so this bounds what opening the wrong file can cost. */
    public static final int MAX_BYTES = 16 << 20;

    /** One line without its end, and the offset at which it starts. */
    public record Line(String text, int offset) {}

    /** Tidies the line ends of decoded or pasted text. Ctrl-Z ends the text, as on DOS. */
    public static SourceText of(String name, String raw) {
        int end = raw.indexOf(0x1A);
        String text = (end < 0 ? raw : raw.substring(0, end))
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\uFEFF", "");
        // Text that was copied from a forum or a chat often comes between Markdown fences.
        return new SourceText(name, text.replaceAll("(?md)^```\\w*+$", ""));
    }

    /** The file's text, named after the file. */
    public static SourceText read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(String.valueOf(file.getFileName()), in);
        }
    }

    /** Reads no more of the stream than it takes to tell that it is too large. */
    public static SourceText read(String name, InputStream in) throws IOException {
        return decode(name, in.readNBytes(MAX_BYTES + 1));
    }

    /** Reads UTF-8 or UTF-16, with or without a byte-order mark, and failing those Windows-1252. */
    public static SourceText decode(String name, byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw tooLarge(name);
        }
        Charset wide = wideCharset(bytes);
        if (wide != null) {
            return of(name, new String(bytes, wide));
        }
        try {
            return of(
                    name,
                    StandardCharsets.UTF_8
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString());
        } catch (CharacterCodingException notUtf8) {
            // Only names and comments can hold such bytes, so a wrong guess of the code page changes no view.
            return of(name, new String(bytes, Charset.forName("windows-1252")));
        }
    }

    public static InvalidInputException tooLarge(String name) {
        return new InvalidInputException("the text is larger than 16 MB, which no location or palette needs").at(name);
    }

    /** Text in these formats is nearly all ASCII, so the zero bytes of UTF-16 give away its order. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        int[] zeros = new int[2];
        int sampled = Math.min(bytes.length, 400);
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        // ASCII in UTF-16 is half zeros, and 8-bit text has none, so the line is drawn at a quarter.
        if (zeros[0] + zeros[1] <= sampled / 4) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    public boolean contains(Pattern pattern) {
        return pattern.matcher(text).find();
    }

    /** The lines that are not blank, stripped. They are made one at a time, since there may be millions. */
    public Iterable<Line> lines() {
        return () -> Pattern.compile("[^\\n]+")
                .matcher(text)
                .results()
                .map(match -> new Line(match.group().replace('\u00A0', ' ').strip(), match.start()))
                .filter(line -> !line.text.isEmpty())
                .iterator();
    }

    /** The file's name without its extensions. */
    public String title() {
        return name.replaceFirst("(?i)(?<=.)(\\.[a-z0-9]{2,4}){1,3}$", "");
    }

    public InvalidInputException fault(String cause) {
        return new InvalidInputException(cause).at(name);
    }

    public InvalidInputException fault(int offset, String cause) {
        return faultAtLine(lineAt(offset), cause);
    }

    /** Counted from 1. */
    public long lineAt(int offset) {
        return 1 + text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    public InvalidInputException faultAtLine(long line, String cause) {
        return new InvalidInputException(cause).at(name + ", line " + line);
    }

    /** Works something out from the text at the offset. A fault in it is told with its line. */
    public <T> T at(int offset, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException invalid) {
            throw fault(offset, String.valueOf(invalid.getMessage()));
        }
    }
}
