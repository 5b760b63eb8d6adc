package cardioid.format;

import cardioid.model.InvalidInputException;

/** A file is sound, but was written by a later release in a format that this one does not know. */
public final class NewerFormatException extends InvalidInputException {
    public NewerFormatException(String place, String format) {
        super(place + ": this file is in format " + format + ", from a newer Cardioid; update Cardioid to open it");
    }
}
