package cardioid.kernel.batch;

/** The heap cannot hold what a view needs. The message is written for the user. */
public final class ViewTooLargeException extends RuntimeException {
    public ViewTooLargeException() {
        super("this view needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB of memory that Java was given; lower the iteration "
                + "limit or the size, or start with a larger -Xmx");
    }
}
