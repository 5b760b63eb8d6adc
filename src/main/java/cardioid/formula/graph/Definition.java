package cardioid.formula.graph;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a formula's text says. What it leaves open is found by analysis.
 *
 * @param parameters in the order in which the text has them, each with its default as a constant
 * @param home a view of the formula with those defaults, if the text gives one
 * @param mirrored whether its views are flipped top to bottom
 */
public record Definition(
        Program program,
        Map<String, Node> parameters,
        Smoothing smoothing,
        @Nullable Frame home,
        boolean mirrored) {
    /** How the fraction of a count is read from the two values of a measure on either side of its threshold. */
    public enum Smoothing {
        /** Evenly in log log, which suits an orbit that escapes or converges at any steady rate. */
        AUTOMATIC,
        LINEAR,
        NONE
    }

    /** A centre and a width in the plane. */
    public record Frame(BigDecimal re, BigDecimal im, BigDecimal width) {}
}
