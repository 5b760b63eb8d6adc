package cardioid.kernel.plan;

import cardioid.formula.graph.ColorRule;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.model.sample.LayerMeasures;
import org.jspecify.annotations.Nullable;

/**
 * A layer in its {@link OrbitGroup}.
 *
 * @param statistic what has to be gathered for it
 * @param typed what works out its values, or null if it has no typed colouring, or shares them with a lower layer
 * @param slope whether it shows the slope, or its colouring reads the distance
 */
record Member(
        int layer, LayerMeasures measures, OrbitStatistic statistic, ColorRule.@Nullable Part typed, boolean slope) {
    boolean readsOrbit() {
        return typed != null && typed.readsOrbit();
    }
}
