package cardioid.model.setting;

import cardioid.model.InvalidInputException;
import cardioid.model.Named;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One setting, declared once: files, options, help, plain controls, undo's names and tours all follow from this. A
 * declaration is a chain of calls that ends in {@link Table#add}, after which nothing in it changes.
 *
 * <p>It holds no lambda, since linking one for each setting would slow the start of every command.
 */
public final class Setting<T> {
    /** What its values are: Double, Integer, Boolean, a Named, or sRGB as an Integer 0xRRGGBB. */
    public enum Type {
        REAL,
        WHOLE,
        FLAG,
        CHOICE,
        COLOR
    }

    /** The setting counts only while another has, or has not, a certain value. */
    private record Condition(Setting<?> other, Object value, boolean equal) {}

    private final String key;
    private final Type type;
    private final Class<T> valueClass;
    private final T usual;
    private final List<Condition> conditions = new ArrayList<>();
    private final Map<T, Integer> formatOfValue = new HashMap<>();
    private List<T> choices = List.of();
    private Range range = Range.linear(0, 1, 100);
    private Range slider = range;
    private String unit = "";
    private String title;
    private String label;
    private String help = "";
    private String option;
    private Glide glide = Glide.CUT;
    private int format = 1;
    private boolean formulasOnly;

    private Setting(String key, Type type, Class<T> valueClass, T usual) {
        this.key = key;
        this.type = type;
        this.valueClass = valueClass;
        this.usual = usual;
        title = key.replace('_', ' ');
        label = Character.toUpperCase(title.charAt(0)) + title.substring(1);
        option = "--" + key.replace('_', '-');
    }

    /** It glides evenly, unless {@link #gliding} says otherwise. */
    public static Setting<Double> real(String key, double usual, double min, double max) {
        return new Setting<>(key, Type.REAL, Double.class, usual)
                .within(Range.linear(min, max, 100))
                .gliding(Glide.EVEN);
    }

    public static Setting<Integer> whole(String key, int usual, int min, int max) {
        return new Setting<>(key, Type.WHOLE, Integer.class, usual).within(Range.linear(min, max, max - min));
    }

    /** One that is usually off. */
    public static Setting<Boolean> flag(String key) {
        return flag(key, false);
    }

    public static Setting<Boolean> flag(String key, boolean usual) {
        return new Setting<>(key, Type.FLAG, Boolean.class, usual);
    }

    public static Setting<Integer> color(String key, int usualRgb) {
        return new Setting<>(key, Type.COLOR, Integer.class, usualRgb).gliding(Glide.EVEN);
    }

    public static <E extends Enum<E> & Named> Setting<E> choice(String key, E usual, E[] choices) {
        Setting<E> setting = new Setting<>(key, Type.CHOICE, usual.getDeclaringClass(), usual);
        setting.choices = List.of(choices);
        return setting;
    }

    private Setting<T> within(Range allowed) {
        range = allowed;
        return sliding(allowed);
    }

    /** The part of the range that a slider covers, if not all of it. */
    public Setting<T> sliding(Range covered) {
        slider = covered;
        return this;
    }

    /** @param plural such as "degrees" */
    public Setting<T> in(String plural) {
        unit = plural;
        return this;
    }

    /** What a sentence calls it, if not by its key's words. */
    public Setting<T> titled(String words) {
        title = words;
        return this;
    }

    /** What stands beside its control, if not its key's words. */
    public Setting<T> labelled(String words) {
        label = words;
        return this;
    }

    /** A sentence for the command's help and the control's tip. The help adds the range and the default. */
    public Setting<T> explained(String sentence) {
        help = sentence;
        return this;
    }

    /** Its option, if that is not named after its key. An empty name means that it has none of its own. */
    public Setting<T> withOption(String name) {
        option = name;
        return this;
    }

    public Setting<T> gliding(Glide way) {
        glide = way;
        return this;
    }

    /** The file format that brought it in. */
    public Setting<T> since(int firstFormat) {
        format = firstFormat;
        return this;
    }

    /** The later format that brought in one of its values. */
    public Setting<T> since(int firstFormat, T value) {
        formatOfValue.put(value, firstFormat);
        return this;
    }

    public Setting<T> forFormulas() {
        formulasOnly = true;
        return this;
    }

    public <O> Setting<T> onlyIf(Setting<O> other, O value) {
        conditions.add(new Condition(other, value, true));
        return this;
    }

    public <O> Setting<T> unless(Setting<O> other, O value) {
        conditions.add(new Condition(other, value, false));
        return this;
    }

    /** What files call it. */
    public String key() {
        return key;
    }

    public Type type() {
        return type;
    }

    public T usual() {
        return usual;
    }

    public List<T> choices() {
        return choices;
    }

    public Range range() {
        return range;
    }

    public Range slider() {
        return slider;
    }

    public String unit() {
        return unit;
    }

    public String title() {
        return title;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    public String option() {
        return option;
    }

    public Glide glide() {
        return glide;
    }

    public int firstFormat() {
        return format;
    }

    /** The earliest format that can say the value. Any can say the usual one, by leaving it out. */
    public int formatFor(T value) {
        return value.equals(usual) ? 1 : formatOfValue.getOrDefault(value, format);
    }

    public boolean isForFormulas() {
        return formulasOnly;
    }

    /** Whether it has any effect beside the other settings. */
    public boolean appliesIn(Adjustable<?> others) {
        for (Condition condition : conditions) {
            if (condition.value.equals(others.get(condition.other)) != condition.equal) {
                return false;
            }
        }
        return true;
    }

    /** For code that has gone by the {@link #type}. */
    public T cast(Object value) {
        return valueClass.cast(value);
    }

    /** @throws InvalidInputException if the value is out of range */
    public T checked(T value) {
        if (type != Type.COLOR && value instanceof Number number && !range.holds(number.doubleValue())) {
            throw new InvalidInputException(("the " + title + " must be " + range.text() + " " + unit).strip());
        }
        // Minus zero would not equal the usual zero.
        return value instanceof Double real ? cast(real + 0.0) : value;
    }

    @Override
    public String toString() {
        return key;
    }
}
