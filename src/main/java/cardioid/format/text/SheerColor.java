package cardioid.format.text;

import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Paint;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A colour as text that may also give its opacity: #rrggbb, #rrggbbaa as on the web, or "none".
 *
 * @param opacity from 0 to 1
 */
public record SheerColor(int rgb, double opacity) {
    private static final Pattern WITH_OPACITY = Pattern.compile("#?(\\p{XDigit}{6})(\\p{XDigit}{2})");

    public static SheerColor read(String text) {
        if (text.strip().equalsIgnoreCase("none")) {
            return new SheerColor(0, 0);
        }
        Matcher parts = WITH_OPACITY.matcher(text.strip());
        return parts.matches()
                ? new SheerColor(Numbers.color(parts.group(1)), Integer.parseInt(parts.group(2), 16) / 255.0)
                : new SheerColor(Numbers.color(text), 1);
    }

    public ColorSettings asInsideOf(ColorSettings colors) {
        return colors.with(Paint.INSIDE, rgb).with(Paint.INSIDE_OPACITY, opacity);
    }
}
