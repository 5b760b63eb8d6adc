package cardioid.model.tour;

import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import java.util.List;
import java.util.Objects;

/** The way between two layers' colourings. The parameters glide if both have the same text. */
public record ColoringMorph(ColorSettings from, ColorSettings to) {
    /** Whether the colouring changes all the way. */
    boolean keepsChanging() {
        Coloring start = from.adjustable();
        Coloring end = to.adjustable();
        return start != null && end != null && start.text().equals(end.text()) && !start.equals(end);
    }

    /** @param colors the other settings at that share of the way, with the colouring of either end */
    public ColorSettings applyTo(ColorSettings colors, double share) {
        if (!keepsChanging()) {
            return colors;
        }
        List<Coloring.Parameter> start =
                Objects.requireNonNull(from.adjustable()).parameters();
        List<Coloring.Parameter> end = Objects.requireNonNull(to.adjustable()).parameters();
        ColorSettings between = colors;
        for (int index = 0; index < start.size(); index++) {
            Coloring.Parameter first = start.get(index);
            between = between.withParameter(
                    first.name(), Morph.between(first.value(), end.get(index).value(), share));
        }
        return between.withProfile(colors.profile());
    }
}
