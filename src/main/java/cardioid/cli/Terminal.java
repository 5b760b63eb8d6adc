package cardioid.cli;

import cardioid.export.TimeLeft;
import cardioid.work.Progress;
import java.io.Console;
import java.io.PrintWriter;

/** Standard error: notices, and on a real terminal a line of progress that rewrites itself. */
final class Terminal implements Progress {
    private final PrintWriter err;
    private final boolean interactive;
    private final TimeLeft timeLeft = new TimeLeft();
    private final Progress line = Progress.throttled(this::draw);
    private int drawnLength;

    Terminal(PrintWriter err, boolean interactive) {
        this.err = err;
        this.interactive = interactive;
    }

    /** From Java 22 there can be a console with no terminal behind it, and only a newer method tells. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isAttached() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException unknown) {
            return false;
        }
    }

    @Override
    public void report(String activity, double share) {
        if (interactive) {
            line.report(activity, share);
        }
    }

    private void draw(String activity, double share) {
        rewrite(timeLeft.describe(activity, share));
    }

    private void rewrite(String text) {
        err.print("\r" + text + " ".repeat(Math.max(0, drawnLength - text.length())) + (text.isEmpty() ? "\r" : ""));
        err.flush();
        drawnLength = text.length();
    }

    void clearProgress() {
        if (drawnLength > 0) {
            rewrite("");
        }
    }

    /**
     * Prints one line. Control characters are replaced, since the message may quote a file and a terminal obeys them.
     */
    void say(String message) {
        clearProgress();
        err.println("cardioid: " + message.replaceAll("\\p{Cc}+", " "));
        err.flush();
    }
}
