package cardioid.model.layer;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The named colourings that a built-in source stands in for while their parameters have the usual values. The source
 * draws all but the same picture, and at depth it can skip steps, which a typed colouring cannot.
 */
final class Twins {
    private static final Map<ColorSource, Coloring> BY_SOURCE = new EnumMap<>(ColorSource.class);

    static {
        for (ColorSource source : ColorSource.values()) {
            for (Coloring named : Coloring.NAMED) {
                if (named.title().equals(source.title())) {
                    BY_SOURCE.put(source, named);
                }
            }
        }
    }

    private Twins() {}

    static @Nullable Coloring of(ColorSource source) {
        return BY_SOURCE.get(source);
    }

    /** The source that stands in for the colouring, or else {@link ColorSource#TYPED}. */
    static ColorSource sourceFor(Coloring coloring) {
        for (Map.Entry<ColorSource, Coloring> twin : BY_SOURCE.entrySet()) {
            if (twin.getValue().equals(coloring)) {
                return twin.getKey();
            }
        }
        return ColorSource.TYPED;
    }
}
