package cardioid.format.foreign.fractint;

import cardioid.format.foreign.Settings;
import cardioid.format.foreign.Typed;
import cardioid.format.text.Numbers;
import cardioid.model.fractal.Iterations;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Fractint's logmap, which squeezes all counts up to the limit into one pass through the colours. */
final class FractintLogMap {
    /** Up to this count Fractint kept a table, which has nothing beyond the limit. */
    private static final int MAX_TABLED = 32767;

    /** Entries up to Fractint 19.20 get the older of its two ways to fill the table. */
    private static final int LAST_OLD_RELEASE = 1920;

    private FractintLogMap() {}

    /** The lines of a colouring that change the index k. There are none if the entry has no logmap. */
    static List<String> lines(Settings settings, int maxiter, int release) {
        int flag = settings.read("logmap", 0, FractintLogMap::flag);
        boolean onTheFly = settings.text("logmode", "").matches("(?i)f.*");
        boolean old = release <= LAST_OLD_RELEASE && !onTheFly;
        int top = Math.max(3, old ? Math.min(maxiter, MAX_TABLED) : maxiter);
        int floor = Math.abs(flag) > 1 ? Math.min(Math.abs(flag), top - 2) : 0;
        if (flag == 0) {
            return List.of();
        }
        // A logarithm, or below −1 a square root, brings the limit to the last colour.
        String curve = flag < -1 ? "sqrt" : "log";
        double gain = (floor > 0 ? 254 : 255) / (flag < -1 ? Math.sqrt(top - floor) : StrictMath.log(top - floor));
        List<String> lines = new ArrayList<>();
        if (old || (!onTheFly && maxiter <= MAX_TABLED)) {
            lines.add("k = if k > " + top + " then " + top + " else k");
        }
        lines.add("above = k" + Typed.plus(-floor));
        lines.add("squeezed = " + Typed.number(gain) + " " + curve + "(above)");
        lines.addAll(old ? oldLines(flag, floor, top) : newLines(flag, floor, release));
        return lines;
    }

    /**
     * Low counts get a colour each, for as long as that rises more slowly than the curve. The limit gets the last
     * colour.
     */
    private static List<String> oldLines(int flag, int floor, int top) {
        int least = floor > 0 ? 2 : 1;
        String spread = flag == -1
                ? "squeezed"
                : "if squeezed > above" + Typed.plus(least - 1) + " then above" + Typed.plus(least - 1)
                        + " else squeezed";
        return List.of(
                "squeezed = if squeezed > 255 then 255 else if squeezed > " + least + " then ceil(squeezed) else "
                        + least,
                "k = if k < 1 then 0 else if k >= " + top + " then 255 else if above < 1 then 1 else " + spread);
    }

    /** At the limit itself the curve gives 256, which a byte of the table holds as 0. */
    private static List<String> newLines(int flag, int floor, int release) {
        String low = flag == -1
                ? "if above < 1 then 1 else "
                : "if above < " + (flag > 0 ? 2 : 1) + " then 1 else if above <= squeezed then above"
                        + Typed.plus(flag < 0 || (floor > 0 && release < 2002) ? 1 : 0) + " else ";
        return List.of("k = " + low + "(floor(squeezed) + 1) mod 256");
    }

    /**
     * The value of logmap=, where yes, no and old stand for 1, 0 and −1. Beyond ±1, its size is the count at which the
     * curve starts.
     */
    private static int flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT).replaceFirst("(?s)(?<=^[yno]).*", "")) {
            case "y" -> 1;
            case "n" -> 0;
            case "o" -> -1;
            default -> Math.max(-Iterations.MAX, Numbers.whole(text));
        };
    }
}
