package cardioid.model.layer;

import cardioid.model.Named;

/** Which property of a pixel's orbit drives its colour. Titles pair some with {@link Twins}. */
public enum ColorSource implements Named {
    COUNT("Escape count"),
    STRIPES("Stripes"),
    TRAP_POINT("Trap: point"),
    TRAP_CROSS("Trap: cross"),
    TRAP_CIRCLE("Trap: ring"),
    MAGNITUDE("Magnitude"),
    TYPED("Typed");

    private final String title;

    ColorSource(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }
}
