package cardioid.model.layer;

import cardioid.model.Named;

/** How a layer's colours meet those below: the modes of the W3C's Compositing and Blending, and a sum. */
public enum Blend implements Named {
    NORMAL("Normal"),
    MULTIPLY("Multiply"),
    SCREEN("Screen"),
    OVERLAY("Overlay"),
    DARKEN("Darken"),
    LIGHTEN("Lighten"),
    COLOR_DODGE("Colour dodge"),
    COLOR_BURN("Colour burn"),
    HARD_LIGHT("Hard light"),
    SOFT_LIGHT("Soft light"),
    DIFFERENCE("Difference"),
    EXCLUSION("Exclusion"),
    HUE("Hue"),
    SATURATION("Saturation"),
    COLOR("Colour"),
    LUMINOSITY("Luminosity"),
    ADD("Add");

    private final String title;

    Blend(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }
}
