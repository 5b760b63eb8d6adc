package cardioid.formula.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a typed colouring says: the number that places a pixel in the palette.
 *
 * @param inside null if orbits that never stop keep the inside colour
 * @param radius at which orbits escape, or 0 to leave that to the formula
 */
public record ColorRule(Part outside, @Nullable Part inside, double radius) {
    /** The steps that the orbit took. */
    public static final String STEPS = "n";

    /** The smooth count. */
    public static final String COUNT = "count";

    /** From the set, in widths of the view. */
    public static final String DISTANCE = "distance";

    /**
     * A number for one kind of orbit. It reads the inputs above, z as the orbit's last point, {@link Inputs#C}, {@link
     * Inputs#FIRST_Z}, {@link Inputs#LIMIT} and the tallies.
     *
     * @param tallies are real, and start at 0. Their next values read a point of the orbit as z.
     * @param settles whether the tallies stop changing once the orbit repeats itself
     */
    public record Part(Node value, List<Program.Variable> tallies, boolean settles, boolean readsLimit) {
        public boolean reads(String input) {
            return Graphs.inputsOf(List.of(value)).contains(input);
        }

        /** Whether it says {@code none} somewhere, which is 0/0, and so may have no number on purpose. */
        public boolean saysNone() {
            return Graphs.inOrder(List.of(value)).stream()
                    .anyMatch(node -> node.op() == Op.DIVIDE
                            && node.operand(0).isZero()
                            && node.operand(1).isZero());
        }

        /** Whether it needs more of an orbit than its smooth count and its distance. */
        public boolean readsOrbit() {
            return !tallies.isEmpty() || reads(STEPS) || reads(Program.Z);
        }
    }
}
