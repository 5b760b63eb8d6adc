package cardioid.format.text;

import cardioid.color.Palettes;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One location or palette of a file. It is read only when it is opened, so a bad one does not spoil the others. */
public interface Entry {
    /** What an entry gave. A formula or a palette alone is in the scene's bottom layer. */
    enum Part {
        SCENE,
        FORMULA,
        PALETTE
    }

    /** A scene, with what had to be passed over to get it. */
    record Opened(Scene scene, List<String> passedOver, Part part) {
        public Opened(Scene scene, List<String> passedOver) {
            this(scene, passedOver, Part.SCENE);
        }

        public static Opened ofFormula(Scene current, Formula formula) {
            return new Opened(current.atHomeOf(formula), List.of(), Part.FORMULA);
        }

        /** One short sentence for the user, if anything was passed over. */
        public Optional<String> notice() {
            return passedOver.isEmpty()
                    ? Optional.empty()
                    : Optional.of("Not carried over: " + String.join(", ", passedOver) + ".");
        }
    }

    /** Comes from the file, so it must be shown as plain text. */
    String name();

    /**
     * The scene that this entry means in a picture of the given size. What it does not set is the current scene's.
     *
     * @throws InvalidInputException if it is broken, or needs a formula or a plane that we do not have
     */
    Opened open(Scene current, ImageSize size);

    /** Why it cannot be opened, if it cannot. */
    default Optional<String> fault() {
        try {
            // Nothing is drawn, so any size of a usual shape will do.
            open(Scene.home(Palettes.DEFAULT), new ImageSize(4, 3));
            return Optional.empty();
        } catch (InvalidInputException invalid) {
            return Optional.of(String.valueOf(invalid.getMessage()));
        }
    }

    /** Whether the entry says where to look. If it does not, it opens at its fractal's home view. */
    default boolean hasView() {
        return true;
    }

    /** The entry as its own file has it. A folder lists it under another name. */
    default Entry original() {
        return this;
    }

    /** Its colours alone, whatever its formula. */
    Optional<Palette> palette();

    /** An entry that is only a palette. */
    record Colors(String name, Supplier<Palette> reader, List<String> passedOver) implements Entry {
        public Colors(String name, Supplier<Palette> reader) {
            this(name, reader, List.of());
        }

        @Override
        public Opened open(Scene current, ImageSize size) {
            return new Opened(
                    current.withColors(Palettes.choose(current.colors(), reader.get())), passedOver, Part.PALETTE);
        }

        @Override
        public boolean hasView() {
            return false;
        }

        @Override
        public Optional<Palette> palette() {
            return Optional.of(reader.get());
        }
    }
}
