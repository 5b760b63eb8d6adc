package cardioid.ui.canvas;

import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import cardioid.model.view.PlanePoint;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The shape that a colouring's parameters describe, by their names. A complex "centre" makes a trap. With "sides" it is
 * a polygon, or else with "size" a ring, or else with "angle" so many "lines" through the centre.
 *
 * @param angle in degrees
 * @param sides 0 unless it is a polygon
 */
record Trap(Point2D centre, OptionalDouble size, OptionalDouble angle, int sides, int lines) {
    static final String CENTRE = "centre";
    private static final String SIZE = "size";
    private static final String ANGLE = "angle";

    /** Sides or lines. A polygon with more is drawn as the ring that it looks like. */
    private static final int MOST_DRAWN = 64;

    static Optional<Trap> of(Coloring coloring) {
        return coloring.parameter(CENTRE)
                .filter(centre -> !centre.real())
                .map(centre -> new Trap(
                        new Point2D.Double(
                                centre.value().roughRe(), centre.value().roughIm()),
                        real(coloring, SIZE),
                        real(coloring, ANGLE),
                        (int) Math.rint(real(coloring, "sides").orElse(0)),
                        (int) Math.rint(real(coloring, "lines").orElse(1))));
    }

    private static OptionalDouble real(Coloring coloring, String name) {
        return coloring.parameter(name).stream()
                .filter(Coloring.Parameter::real)
                .mapToDouble(parameter -> parameter.value().roughRe())
                .findFirst();
    }

    /** Whether it has a second handle, which sizes or turns it. */
    boolean hasArm() {
        return size.isPresent() || angle.isPresent();
    }

    /** @param usualLength in the plane, for a trap with no size */
    Point2D tipOfArm(double usualLength) {
        return toward(0, size.orElse(usualLength));
    }

    private Point2D toward(double turns, double distance) {
        double radians = Math.toRadians(angle.orElse(0)) + 2 * Math.PI * turns;
        return new Point2D.Double(
                centre.getX() + distance * Math.cos(radians), centre.getY() + distance * Math.sin(radians));
    }

    /** In the plane, where lines reach so far each way. */
    Shape outline(double reach) {
        Path2D path = new Path2D.Double();
        if (size.isPresent() && (sides < 2 || sides > MOST_DRAWN)) {
            return Ink.circle(centre, Math.abs(size.getAsDouble()));
        } else if (size.isPresent()) {
            for (double side = 0; side < sides; side++) {
                double radius = size.getAsDouble();
                path.append(new Line2D.Double(toward(side / sides, radius), toward((side + 1) / sides, radius)), false);
            }
        } else if (angle.isPresent()) {
            int drawn = Math.max(1, Math.min(MOST_DRAWN, lines));
            for (int line = 0; line < drawn; line++) {
                double turns = 0.5 * line / drawn;
                path.append(new Line2D.Double(toward(turns, -reach), toward(turns, reach)), false);
            }
        }
        return path;
    }

    /** @param places the decimals that are worth keeping */
    static ColorSettings withCentreAt(ColorSettings colors, Point2D point, int places) {
        return colors.withParameter(
                CENTRE, new PlanePoint(rounded(point.getX(), places), rounded(point.getY(), places)));
    }

    ColorSettings withTipAt(ColorSettings colors, Point2D tip, int places) {
        ColorSettings next = colors;
        if (size.isPresent()) {
            next = next.withParameter(SIZE, new PlanePoint(rounded(tip.distance(centre), places), BigDecimal.ZERO));
        }
        if (angle.isPresent()) {
            double degrees = Math.toDegrees(Math.atan2(tip.getY() - centre.getY(), tip.getX() - centre.getX()));
            next = next.withParameter(ANGLE, new PlanePoint(rounded(degrees, 1), BigDecimal.ZERO));
        }
        return next;
    }

    private static BigDecimal rounded(double number, int places) {
        return BigDecimal.valueOf(number).setScale(places, RoundingMode.HALF_EVEN);
    }
}
