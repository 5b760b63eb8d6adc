package cardioid.export;

import java.util.Locale;

/** Foresees the end of an activity from its pace so far. One thread uses it at a time. */
public final class TimeLeft {
    private static final double SECONDS_BEFORE_GUESSING = 1.5;

    private String activity = "";
    private long startNanos;
    private double startShare;

    /** For example "Rendering 42%, 3 min left". */
    public String describe(String currentActivity, double share) {
        if (!currentActivity.equals(activity) || share < startShare) {
            activity = currentActivity;
            startNanos = System.nanoTime();
            startShare = share;
        }
        double elapsed = (System.nanoTime() - startNanos) / 1e9;
        String text = Double.isNaN(share) ? activity : activity + " " + (int) (100 * share) + "%";
        return elapsed > SECONDS_BEFORE_GUESSING && share > startShare
                ? text + ", " + duration(elapsed * (1 - share) / (share - startShare)) + " left"
                : text;
    }

    public static String duration(double seconds) {
        if (seconds < 90) {
            return Math.max(1, Math.round(seconds)) + " s";
        }
        return seconds < 90 * 60
                ? Math.round(seconds / 60) + " min"
                : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    }
}
