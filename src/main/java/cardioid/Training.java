package cardioid;

import cardioid.cli.Cli;
import cardioid.kernel.lanes.LaneMathSelector;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/**
 * The run from which the build makes the app's ahead-of-time cache. That holds the classes that these commands load,
 * and the profiles of their hot methods. It writes into the working folder.
 */
public final class Training {
    private static final List<String> COMMANDS = List.of(
            "render -o home.png",
            "render -x -0.7453 -y 0.1127 -w 0.002 -i 5000 -o valley.png",
            "render -x -1.28422516 -y 0.4273256 -w 4e-6",
            "render valley.png -W 640 -H 360 --color-by stripes --relief 0.5 --samples 2",
            "render --formula z^3-z/2+c -W 640 -H 360",
            "render -x 0 -y 1 -w 1e-40",
            "video -w 1 -W 64 -H 36 --seconds 0.1");

    private Training() {}

    public static void main(String[] args) throws Throwable {
        PrintWriter out = new PrintWriter(Writer.nullWriter());
        PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
        for (String command : COMMANDS) {
            // The Vector API's module is loaded after the start, so the cache cannot hold its classes.
            int status = Cli.run(
                    command.split(" "), LaneMathSelector.arraysOnly(), Path.of("state"), launch -> {}, out, err);
            if (status != 0) {
                System.exit(status);
            }
        }
        Main.main("render -W 64 -H 36".split(" "));
    }
}
