package cardioid.ui.kit;

import cardioid.math.Decimals;
import cardioid.model.scene.Scene;
import cardioid.model.view.PlanePoint;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import javax.swing.KeyStroke;

/** Text for people to read. */
public final class Texts {
    private static final int HEAD = 10;
    private static final int TAIL = 9;

    private Texts() {}

    /** Makes text from a file safe for a label: Swing renders any line that starts with an html tag. */
    public static String plain(String text) {
        String line = text.replaceAll("\\p{Cc}", " ");
        return line.startsWith("<") ? " " + line : line;
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** With a capital and a full stop, unless it starts with a letter of a formula or ends as a question. */
    public static String sentence(String text) {
        boolean startsWithLetter = text.matches("(?s)[^a\\s] .*|a (?:is|gets) .*");
        return (startsWithLetter ? text : capitalised(text)) + (text.endsWith("?") ? "" : ".");
    }

    public static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String magnification(Scene scene) {
        BigDecimal times = scene.magnification().round(new MathContext(4));
        int exponent = (int) Decimals.exponent(times);
        return "×"
                + (exponent < 5
                        ? Decimals.text(times)
                        : Decimals.text(times.scaleByPowerOfTen(-exponent)) + "e" + exponent);
    }

    /** To so many decimal places, with the middle left out if it is long. Neighbours differ in their last digits. */
    public static String abridged(BigDecimal value, int places) {
        String text = value.setScale(Math.max(0, places), RoundingMode.HALF_EVEN)
                .toPlainString()
                .replace('-', '−');
        return text.length() <= HEAD + TAIL + 3
                ? text
                : text.substring(0, HEAD) + "…" + text.substring(text.length() - TAIL);
    }

    public static String abridged(PlanePoint point, int places) {
        return abridged(point.re(), places) + (point.im().signum() < 0 ? " − " : " + ")
                + abridged(point.im().abs(), places) + " i";
    }

    /** As a menu shows it. */
    public static String keys(KeyStroke stroke) {
        if (stroke.getKeyCode() == KeyEvent.VK_UNDEFINED) {
            return String.valueOf(stroke.getKeyChar());
        }
        String modifiers = InputEvent.getModifiersExText(stroke.getModifiers());
        return (modifiers.isEmpty() ? "" : modifiers + "+") + KeyEvent.getKeyText(stroke.getKeyCode());
    }

    /** With every digit, as a field takes it back. */
    public static String exactly(PlanePoint point) {
        return Decimals.text(point.re()) + (point.im().signum() < 0 ? " - " : " + ")
                + Decimals.text(point.im().abs()) + "i";
    }
}
