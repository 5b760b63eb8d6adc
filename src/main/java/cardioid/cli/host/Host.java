package cardioid.cli.host;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What this process was started with.
 *
 * @param isUnheard whether nobody can read standard error, as after a double-click
 */
public record Host(List<String> arguments, PrintWriter out, PrintWriter err, boolean isUnheard) {
    /** Set by the Linux menu entry, since a desktop sends standard error to a log that looks like any other file. */
    private static final String FROM_DESKTOP = "CARDIOID_FROM_DESKTOP";

    public static Host of(String[] args) {
        Charset charset = Charset.defaultCharset();
        Host plain = new Host(
                List.of(args),
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                false);
        if (!System.getProperty("os.name").startsWith("Windows")) {
            boolean isUnheard = System.getenv(FROM_DESKTOP) != null || errorsAreDiscarded();
            return new Host(plain.arguments, plain.out, plain.err, isUnheard);
        }
        try {
            return onWindows(plain);
        } catch (LinkageError | RuntimeException noNativeCalls) {
            // A policy may forbid loading the library. Java's own view still serves for ASCII.
            return plain;
        }
    }

    private static Host onWindows(Host plain) {
        return new Host(
                WideArguments.restore(
                        plain.arguments, Win32.commandLine(), System.getProperty("jpackage.app-path") != null),
                Win32.console(Win32.OUTPUT).orElse(plain.out),
                Win32.console(Win32.ERROR).orElse(plain.err),
                !Win32.isOpen(Win32.ERROR));
    }

    private static boolean errorsAreDiscarded() {
        try {
            return Files.isSameFile(Path.of("/dev/fd/2"), Path.of("/dev/null"));
        } catch (IOException unknown) {
            return false;
        }
    }
}
