package cardioid.format.foreign;

import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One "name { key=value ... }" of the syntax that Fractint and Ultra Fractal share. A semicolon starts a comment, and
 * a backslash at the end of a line joins the next.
 *
 * @param start the offset after the opening brace
 * @param end the offset of the closing brace, or -1 if there is none
 */
public record Block(SourceText source, String name, int start, int end) {
    private static final int MAX_BLOCKS = 100_000;
    private static final int MAX_NAME_LENGTH = 200;

    /** Takes a word, or a key with its value. A plain word has an empty value. */
    public interface Visitor {
        void visit(String key, String value, int offset);
    }

    /** Text between blocks is passed over: real files have mail headers and worse there. */
    public static List<Block> findAll(SourceText source) {
        List<Block> blocks = new ArrayList<>();
        Matcher token = Pattern.compile(";[^\\n]*+|\"[^\"\\n]*+\"|[{}]").matcher(source.text());
        int open = -1;
        int lastEnd = 0;
        while (token.find()) {
            char c = source.text().charAt(token.start());
            if (open >= 0 && (c == '}' || c == '{')) {
                blocks.add(new Block(
                        source, nameBefore(source.text(), lastEnd, open), open + 1, c == '}' ? token.start() : -1));
                lastEnd = c == '}' ? token.end() : open + 1;
            }
            open = c == '{' ? token.start() : c == '}' ? -1 : open;
            if (blocks.size() > MAX_BLOCKS) {
                throw source.fault(token.start(), "there are more than 100,000 entries");
            }
        }
        if (open >= 0) {
            blocks.add(new Block(source, nameBefore(source.text(), lastEnd, open), open + 1, -1));
        }
        return blocks;
    }

    private static String nameBefore(String text, int earliest, int brace) {
        String before = text.substring(Math.max(earliest, brace - MAX_NAME_LENGTH), brace)
                .strip();
        return before.substring(before.lastIndexOf('\n') + 1).strip();
    }

    public boolean contains(Pattern pattern) {
        // A block with no closing brace is judged by its first 1000 characters, so that it can be listed with its
        // fault.
        int stop = end >= 0 ? end : Math.min(source.text().length(), start + 1000);
        return pattern.matcher(source.text()).region(start, stop).find();
    }

    public void forEach(Visitor visitor) {
        if (end < 0) {
            throw source.fault(start, "the entry " + InvalidInputException.quote(name) + " has no closing brace");
        }
        Cursor cursor = new Cursor(source.text(), start, end);
        while (cursor.skipSpace()) {
            int offset = cursor.at;
            String key = cursor.word(true);
            String value = "";
            if (cursor.skipSpace() && cursor.skip('=') && cursor.skipSpace()) {
                value = cursor.word(false);
            }
            visitor.visit(key.toLowerCase(Locale.ROOT), value, offset);
        }
    }

    private static final class Cursor {
        private static final Pattern CONTINUATION = Pattern.compile("\\\\\\h*+\\n[\\s\\h]*+");

        private final String text;
        private final int end;
        private int at;

        Cursor(String text, int at, int end) {
            this.text = text;
            this.at = at;
            this.end = end;
        }

        private static boolean isSpace(char c) {
            return Character.isWhitespace(c) || c == '\u00A0';
        }

        boolean skip(char wanted) {
            boolean there = at < end && text.charAt(at) == wanted;
            at += there ? 1 : 0;
            return there;
        }

        /** Steps over spaces and comments, and tells whether anything is left. */
        boolean skipSpace() {
            for (boolean comment = false; at < end; at++) {
                char c = text.charAt(at);
                comment = c == ';' || (comment && c != '\n');
                if (!comment && !isSpace(c)) {
                    return true;
                }
            }
            return false;
        }

        String word(boolean stopAtEquals) {
            StringBuilder word = new StringBuilder();
            boolean quoted = skip('"');
            while (at < end && !(quoted && skip('"'))) {
                char c = text.charAt(at);
                if (c == '\\' && skipContinuation()) {
                    continue;
                }
                if (c == '\n' || (!quoted && (isSpace(c) || c == ';' || (stopAtEquals && c == '=')))) {
                    break;
                }
                word.append(c);
                at++;
            }
            return word.toString();
        }

        private boolean skipContinuation() {
            Matcher continuation = CONTINUATION.matcher(text).region(at, end);
            boolean found = continuation.lookingAt();
            at = found ? continuation.end() : at;
            return found;
        }
    }
}
