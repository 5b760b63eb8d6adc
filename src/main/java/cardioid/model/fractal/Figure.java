package cardioid.model.fractal;

import cardioid.model.InvalidInputException;
import cardioid.model.Named;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;

/**
 * A fractal that is built by repeating a shape.
 *
 * @param angle degrees between a tree's branch and its parent
 * @param ratio the length of a tree's branch over its parent's
 */
public record Figure(Shape shape, int level, double angle, double ratio) implements Fractal {
    public static final int MAX_LEVEL = 1000;
    public static final double MIN_RATIO = 0.3;
    public static final double MAX_RATIO = 0.8;

    /** The figures that there are. */
    public enum Shape implements Named {
        CANTOR("Cantor set"),
        SIERPINSKI("Sierpinski triangle"),
        TREE("Fractal tree");

        private final String title;

        Shape(String title) {
            this.title = title;
        }

        @Override
        public String title() {
            return title;
        }
    }

    public Figure {
        if (level < 0 || level > MAX_LEVEL) {
            throw new InvalidInputException("the level must be from 0 to 1000");
        }
        if (!(angle >= 0 && angle <= 180)) {
            throw new InvalidInputException("the branch angle must be from 0 to 180 degrees");
        }
        if (!(ratio >= MIN_RATIO && ratio <= MAX_RATIO)) {
            throw new InvalidInputException("the branch ratio must be from 0.3 to 0.8");
        }
    }

    public static Figure of(Shape shape) {
        return new Figure(shape, shape == Shape.TREE ? 12 : 7, 28, 0.7);
    }

    public Figure withLevel(int newLevel) {
        return new Figure(shape, newLevel, angle, ratio);
    }

    public Figure withAngle(double degrees) {
        return new Figure(shape, level, degrees, ratio);
    }

    public Figure withRatio(double newRatio) {
        return new Figure(shape, level, angle, newRatio);
    }

    @Override
    public Named kind() {
        return shape;
    }

    /** Each frames the whole figure at its default settings. */
    @Override
    public Viewport home() {
        return switch (shape) {
            case CANTOR -> new Viewport(PlanePoint.of("0.5", "0.16"), new BigDecimal("1.2"));
            case SIERPINSKI -> new Viewport(PlanePoint.of("0.5", "0.43"), new BigDecimal("1.8"));
            case TREE -> new Viewport(PlanePoint.of("0", "1.55"), new BigDecimal("6.4"));
        };
    }
}
