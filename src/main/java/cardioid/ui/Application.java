package cardioid.ui;

import cardioid.kernel.LaneMathSelector;
import cardioid.state.Launch;
import java.nio.file.Path;

public final class Application {
    private Application() {}

    public static void start(Launch launch, LaneMathSelector selector, Path state) {}
}
