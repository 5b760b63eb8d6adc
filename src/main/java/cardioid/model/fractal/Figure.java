package cardioid.model.fractal;

import cardioid.model.Named;
import cardioid.model.setting.Adjustable;
import cardioid.model.setting.Glide;
import cardioid.model.setting.Range;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Table;
import cardioid.model.setting.Values;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.util.OptionalInt;

/**
 * A fractal that is built by repeating a shape.
 *
 * @param values those of {@link #TABLE}
 */
public record Figure(Shape shape, Values values) implements Fractal, Adjustable<Figure> {
    public static final int MAX_LEVEL = 1000;

    public static final Table TABLE = new Table();

    public static final Setting<Integer> LEVEL = TABLE.add(Setting.whole("level", 7, 0, MAX_LEVEL)
            .sliding(Range.linear(0, 24, 24))
            .gliding(Glide.EVEN)
            .explained("A figure's level (12 for a new tree)"));

    public static final Setting<Double> ANGLE = TABLE.add(Setting.real("angle", 28, 0, 180)
            .titled("branch angle")
            .in("degrees")
            .sliding(Range.linear(0, 180, 180))
            .explained("How far a tree's branch turns from its parent"));

    public static final Setting<Double> RATIO = TABLE.add(Setting.real("ratio", 0.7, 0.3, 0.8)
            .titled("branch ratio")
            .sliding(Range.linear(0.3, 0.8, 50))
            .explained("The length of a tree's branch over its parent's"));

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

    public static Figure of(Shape shape) {
        return new Figure(shape, shape == Shape.TREE ? Values.USUAL.with(LEVEL, 12) : Values.USUAL);
    }

    @Override
    public <T> T get(Setting<T> setting) {
        return values.get(setting);
    }

    @Override
    public <T> Figure with(Setting<T> setting, T value) {
        return new Figure(shape, values.with(setting, value));
    }

    /** Whether the setting has an effect on this shape. */
    public boolean has(Setting<?> setting) {
        return shape == Shape.TREE || setting.equals(LEVEL);
    }

    public int level() {
        return get(LEVEL);
    }

    public Figure withLevel(int newLevel) {
        return with(LEVEL, newLevel);
    }

    @Override
    public Named kind() {
        return shape;
    }

    @Override
    public OptionalInt levelCount() {
        return OptionalInt.of(level() + 1);
    }

    @Override
    public boolean hasBackdrop() {
        return true;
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
