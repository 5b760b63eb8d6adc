package cardioid.kernel.deep.orbit;

import cardioid.math.big.BigComplex;
import java.util.List;

/**
 * A state from which a further reference orbit starts, for lanes to be rebased on.
 *
 * @param number tells it from the other anchors of its reference
 * @param phase of the step that leaves it
 */
public record Anchor(int number, int phase, List<BigComplex> state) {}
