package cardioid.cli;

import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import cardioid.model.view.PlanePoint;
import java.util.Locale;
import java.util.function.Consumer;

/** A parameter's value as an option gives it: NAME=VALUE. */
record Assignment(String name, String value) {
    static Assignment read(String text) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2) {
            throw new InvalidInputException(InvalidInputException.quote(text) + " is not of the form NAME=VALUE");
        }
        return new Assignment(nameIn(text), parts[1]);
    }

    static String nameIn(String text) {
        return text.split("=", 2)[0].strip().toLowerCase(Locale.ROOT);
    }

    /** Scripts give i as 0,1, so one digit after the comma is still the imaginary part, with a notice. */
    PlanePoint point(String option, Consumer<String> notices) {
        PlanePoint point = Numbers.hasLongDecimals(value) ? Numbers.realOrComplex(value) : Numbers.complex(value);
        Numbers.commaDoubt(value).ifPresent(doubt -> notices.accept(option + " is read as RE,IM: " + doubt));
        return point;
    }
}
