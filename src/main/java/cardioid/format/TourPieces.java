package cardioid.format;

import cardioid.format.text.SourceText;
import cardioid.format.text.TomlFields;
import cardioid.model.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Cuts a long tour between its stops. The TOML parser takes far more memory than its text, so a tour that is too long
 * for it is parsed a stop at a time.
 */
final class TourPieces {
    private static final Pattern STOP_HEADER =
            Pattern.compile("(?im)^\\h*+\\[\\[\\h*+" + SceneWriter.STOP + "\\h*+\\]\\]");

    private TourPieces() {}

    /** The whole text if it is short, or else all that comes before its second stop. */
    static SourceText first(SourceText source) {
        return new SourceText(
                source.name(), source.text().substring(0, endsOf(source.text()).get(0)));
    }

    /** The pieces after the first. Each is parsed only when it is reached, so that the one before can be let go. */
    static Iterable<TomlFields> rest(SourceText source) {
        List<Integer> ends = endsOf(source.text());
        return () -> IntStream.range(1, ends.size())
                .mapToObj(piece -> TomlFields.parse(source, ends.get(piece - 1), ends.get(piece)))
                .iterator();
    }

    /** Gives the tour's text back, unless it is too long to be opened again. */
    static String requireReadable(String text) {
        if (text.getBytes(StandardCharsets.UTF_8).length > SourceText.MAX_BYTES) {
            throw new InvalidInputException("a tour may take at most 16 MB; use fewer stops or smaller palettes");
        }
        int start = 0;
        for (int end : endsOf(text)) {
            if (TomlFields.isTooLong(text.substring(start, end))) {
                throw new InvalidInputException("a tour's stop may take at most 1 MB");
            }
            start = end;
        }
        return text;
    }

    static int countHeaders(String text) {
        return (int) STOP_HEADER.matcher(text).results().count();
    }

    private static List<Integer> endsOf(String text) {
        List<Integer> ends = new ArrayList<>();
        Matcher header = STOP_HEADER.matcher(text);
        if (text.length() > TomlFields.MAX_LENGTH && header.find()) {
            while (header.find()) {
                ends.add(header.start());
            }
        }
        ends.add(text.length());
        return ends;
    }
}
