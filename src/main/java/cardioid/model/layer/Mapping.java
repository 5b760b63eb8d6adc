package cardioid.model.layer;

import cardioid.model.Named;

/** How a pixel's value picks a place in the palette. */
public enum Mapping implements Named {
    LOGARITHMIC("Logarithmic cycles"),
    LINEAR("Linear cycles"),
    HISTOGRAM("Histogram"),
    BANDS("Classic bands"),
    LIMIT("Share of the limit"),
    FIXED("Fixed spacing");

    private final String title;

    Mapping(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }
}
