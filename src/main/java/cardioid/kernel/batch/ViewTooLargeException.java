package cardioid.kernel.batch;

import cardioid.work.Memory;

/** The heap cannot hold what a view needs. The message is written for the user. */
public final class ViewTooLargeException extends RuntimeException {
    public ViewTooLargeException() {
        super("this view needs more than the " + (Memory.HEAP.size() >> 20)
                + " MB of memory that Cardioid may use; lower the iteration limit or the size" + wayToMore());
    }

    /** The installed app takes no options for Java, and already has most of the machine's memory. */
    private static String wayToMore() {
        return System.getProperty("jpackage.app-path") != null
                ? ""
                : ", or allow more, as with: java -XX:MaxRAMPercentage=75 -jar cardioid.jar";
    }
}
