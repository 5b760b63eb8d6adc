package cardioid.cli;

import cardioid.state.Launch;
import java.util.Optional;
import java.util.function.Consumer;

/** The way from the command line to the screen. */
public interface Gui {
    void open(Launch launch);

    /** Where there is no console to read: shows why no window opens, and waits until that has been seen. */
    default Optional<Consumer<String>> refusalDialog() {
        return Optional.empty();
    }
}
