package cardioid.model.sample;

import cardioid.formula.graph.ColorRule;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Coloring;
import org.jspecify.annotations.Nullable;

/**
 * The test by which a typed colouring ends the orbits, in place of the formula's. Counts and slopes depend on it.
 *
 * @param radius 0 for the usual one
 * @param stopsAnyThatConverge whether orbits also end where they converge, though the formula may not test for that
 */
public record Bailout(double radius, boolean stopsAnyThatConverge) {
    /** Null if the orbits end just as without the colouring. */
    static @Nullable Bailout of(Formula formula, @Nullable Coloring coloring) {
        if (coloring == null || formula.spellsOutItsTest()) {
            return null;
        }
        ColorRule rule = coloring.rule();
        ColorRule.Part part = rule.outside();
        return rule.radius() > 0 || part.readsOrbit()
                ? new Bailout(
                        rule.radius(),
                        rule.radius() > 0 && !rule.extended() && formula.text().mayConverge())
                : null;
    }
}
