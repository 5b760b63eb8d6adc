package cardioid.cli.host;

import java.util.List;
import java.util.stream.IntStream;

/**
 * On Windows, Java's launcher narrows the arguments to the ANSI code page. A letter outside it becomes a look-alike or
 * a question mark, which may then be expanded as a wildcard. So they are taken from the process's own command line.
 */
final class WideArguments {
    private static final String MAIN_CLASS = "cardioid.Main";

    private WideArguments() {}

    /**
     * @param narrowed what the launcher passed to main
     * @param commandLine all the words that the process was started with, the program first
     * @param isApp whether that program is the app's launcher, which takes no options of its own
     */
    static List<String> restore(List<String> narrowed, List<String> commandLine, boolean isApp) {
        int first = isApp ? 1 : afterJavaOptions(commandLine);
        List<String> wide = commandLine.subList(Math.min(first, commandLine.size()), commandLine.size());
        // ASCII has lost nothing, and the launcher's version has its wildcards expanded.
        if (wide.stream().allMatch(WideArguments::isAscii)) {
            return narrowed;
        }
        if (wide.size() != narrowed.size()) {
            return wide;
        }
        return IntStream.range(0, wide.size())
                .mapToObj(i -> isAscii(wide.get(i)) ? narrowed.get(i) : wide.get(i))
                .toList();
    }

    /** The end, if an argument file hides where they stop. */
    private static int afterJavaOptions(List<String> words) {
        for (int i = 1; i < words.size(); i++) {
            if (words.get(i).equals("-jar")) {
                return i + 2;
            }
            if (words.get(i).equals(MAIN_CLASS)) {
                return i + 1;
            }
        }
        return words.size();
    }

    private static boolean isAscii(String word) {
        return word.chars().allMatch(letter -> letter < 128);
    }
}
