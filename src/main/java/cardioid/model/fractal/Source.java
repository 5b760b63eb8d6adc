package cardioid.model.fractal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a fractal can do, which is all that renderers and shading may know of it. The defaults are those of one that is
 * not iterated. Its kernels come from the {@code KernelMaker} of its kind.
 */
public interface Source {
    /** Whether its samples depend on the iteration limit. */
    default boolean hasLimit() {
        return false;
    }

    /** Whether it can tell each pixel's whole steps. */
    default boolean countsSteps() {
        return false;
    }

    /**
     * Whether undecided pixels can be expected to settle or escape in the end. Elsewhere much of the plane can be
     * chaos, where every higher limit decides a few more pixels without end.
     */
    default boolean settlesOrEscapes() {
        return true;
    }

    /** Whether a batch of a few pixels takes far longer than its steps suggest. */
    default boolean isSlowForFewPixels() {
        return false;
    }

    /** Whether some pixel stops soon, in any view. It may take some milliseconds to find out. */
    default boolean stopsAnywhere() {
        return true;
    }

    /** The {@link Roots} that its orbits reach. The first call may take some milliseconds. */
    default List<Double> roots() {
        return List.of();
    }

    /** The number of levels, if its counts are those of a construction. */
    default OptionalInt levelCount() {
        return OptionalInt.empty();
    }

    /** Whether most of a picture is a backdrop in the inside colour, which then also stands for unknown pixels. */
    default boolean hasBackdrop() {
        return false;
    }

    /** The formula that it iterates, for what works on single orbits. */
    default Optional<Formula> iterated() {
        return Optional.empty();
    }
}
