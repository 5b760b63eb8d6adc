package cardioid.model.tour;

import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.view.PlanePoint;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The way from one fractal to another. Within one formula the settings glide, and otherwise it is a cut. */
public record Morph(Fractal from, Fractal to) {
    /** The share is a double, so more digits in a move would mean nothing. */
    private static final MathContext GLIDING_DIGITS = new MathContext(17);

    boolean glides() {
        if (from instanceof Formula first && to instanceof Formula second) {
            return first.text().equals(second.text())
                    && Objects.equals(first.plane(), second.plane())
                    && first.isJulia() == second.isJulia()
                    && ((first.start() == null) == (second.start() == null)
                            || Catalogue.CLASSICS.contains(first.text()));
        }
        return from.kind().equals(to.kind());
    }

    /** Whether the fractal changes all the way. */
    boolean keepsChanging() {
        return glides() && !from.equals(to);
    }

    /** @param cut the share of the way at which what cannot glide switches over */
    public Fractal at(double share, double cut) {
        if (!keepsChanging() || share <= 0 || share >= 1) {
            return share < cut ? from : to;
        }
        if (from instanceof Figure start && to instanceof Figure end) {
            return new Figure(start.shape(), Figure.TABLE.between(start, end, share, cut));
        }
        Formula start = (Formula) from;
        Formula end = (Formula) to;
        Map<String, PlanePoint> parameters = new HashMap<>();
        start.allParameters()
                .forEach((name, value) -> parameters.put(name, between(value, end.parameter(name), share)));
        return new Formula(
                start.text(),
                parameters,
                start.isJulia() ? between(start.julia(), end.julia(), share) : null,
                start.start() == null && end.start() == null ? null : between(start.start(), end.start(), share),
                start.plane());
    }

    /** A point that is not given is the origin. Only the move is rounded, so a deep constant keeps its digits. */
    static PlanePoint between(@Nullable PlanePoint one, @Nullable PlanePoint other, double share) {
        PlanePoint start = Objects.requireNonNullElse(one, PlanePoint.ORIGIN);
        PlanePoint end = Objects.requireNonNullElse(other, PlanePoint.ORIGIN);
        BinaryOperator<BigDecimal> part =
                (a, b) -> a.add(b.subtract(a).multiply(new BigDecimal(share), GLIDING_DIGITS));
        return new PlanePoint(part.apply(start.re(), end.re()), part.apply(start.im(), end.im()));
    }
}
