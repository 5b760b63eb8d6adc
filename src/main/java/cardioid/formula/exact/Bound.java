package cardioid.formula.exact;

import static cardioid.formula.exact.ChangeBounds.ENDLESS;
import static cardioid.formula.exact.ChangeBounds.EXTREME;
import static cardioid.formula.exact.ChangeBounds.NOTHING;
import static cardioid.formula.exact.ChangeBounds.SERIES_HOLDS;
import static cardioid.formula.exact.ChangeBounds.isZero;
import static cardioid.formula.exact.ChangeBounds.sum;

/**
 * One node's bounds, all as base-2 logarithms. The change is at most byU·u + byV·v + byUu·u² + byUv·uv + byVv·v².
 */
public final class Bound {
    public double byU = NOTHING;
    public double byV = NOTHING;
    public double byUu = NOTHING;
    public double byUv = NOTHING;
    public double byVv = NOTHING;

    /** That holds while u and v are below these: no fold, cut or branch is crossed, and no higher term matters. */
    public double reachU = ENDLESS;

    public double reachV = ENDLESS;

    /** How far u is from the nearest pole or branch point. */
    public double scale = ENDLESS;

    /**
     * Unless this is −∞, the reach leaves out folds that lie along the real axis. They are not crossed as long as
     * im z has the reference's sign, and both im z and the reference's are at least 2^this times im c.
     */
    public double clearance = Double.NEGATIVE_INFINITY;

    /** About what crossing its cuts and ties adds to its terms. The jumps may cancel, but their rounding stays. */
    public double jump = NOTHING;

    public boolean nearTie;
    public boolean extreme;

    /** Takes in what limits the other. */
    Bound limitedBy(Bound other) {
        reachU = Math.min(reachU, other.reachU);
        reachV = Math.min(reachV, other.reachV);
        scale = Math.min(scale, other.scale);
        clearance = Math.max(clearance, other.clearance);
        nearTie |= other.nearTie;
        extreme |= other.extreme;
        return this;
    }

    Bound plus(Bound operand, double factor) {
        byU = sum(byU, factor + operand.byU);
        byV = sum(byV, factor + operand.byV);
        byUu = sum(byUu, factor + operand.byUu);
        byUv = sum(byUv, factor + operand.byUv);
        byVv = sum(byVv, factor + operand.byVv);
        return plusJump(factor + operand.jump).limitedBy(operand);
    }

    Bound plusJump(double size) {
        jump = isZero(size) ? jump : sum(jump, size);
        return this;
    }

    Bound plusProduct(Bound a, Bound b, double factor) {
        byUu = sum(byUu, factor + a.byU + b.byU);
        byUv = sum(byUv, factor + sum(a.byU + b.byV, a.byV + b.byU));
        byVv = sum(byVv, factor + a.byV + b.byV);
        return this;
    }

    /** The operand must move by less than the distance. Each of its terms is given a quarter of that. */
    Bound within(Bound operand, double distance) {
        reachU = Math.min(reachU, reach(distance - 2, operand.byU, sum(operand.byUu, operand.byUv)));
        reachV = Math.min(reachV, reach(distance - 2, operand.byV, sum(operand.byVv, operand.byUv)));
        return this;
    }

    private static double reach(double distance, double linear, double quadratic) {
        return Math.min(
                isZero(linear) ? ENDLESS : distance - linear, isZero(quadratic) ? ENDLESS : (distance - quadratic) / 2);
    }

    /** The operand has the size, and the node is singular where that is 0. */
    Bound singularIn(Bound operand, double size) {
        scale = Math.min(scale, isZero(operand.byU) ? ENDLESS : size - operand.byU);
        extreme |= size < -EXTREME && !isZero(size);
        return within(operand, size + SERIES_HOLDS);
    }

    boolean moves() {
        return !isZero(Math.max(Math.max(byU, byV), Math.max(byUu, Math.max(byUv, byVv))));
    }
}
