package cardioid.model.layer;

import cardioid.model.Named;

/** Which property of a pixel's orbit drives its colour. */
public enum ColorSource implements Named {
    COUNT("Escape count"),
    STRIPES("Stripe average"),
    TRAP_POINT("Orbit trap: point"),
    TRAP_CROSS("Orbit trap: cross"),
    TRAP_CIRCLE("Orbit trap: circle"),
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
