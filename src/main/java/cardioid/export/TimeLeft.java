package cardioid.export;

import java.util.Locale;

/**
 * Foresees the end of an activity from its pace. The first quarter to half of the time so far is left out, since work
 * is slow until the JIT has compiled it. One thread uses it at a time.
 */
public final class TimeLeft {
    private static final double SECONDS_BEFORE_GUESSING = 1.5;

    /** How far the activity had come, so many seconds after it began. */
    private record Mark(double seconds, double share) {}

    private String activity = "";
    private long startNanos;
    /** The pace is measured from here. The newer mark takes its place each time that the elapsed time doubles. */
    private Mark older = new Mark(0, 0);

    private Mark newer = older;

    /** For example "Rendering 42%, 3 min left". */
    public String describe(String currentActivity, double share) {
        return describe(currentActivity, share, System.nanoTime());
    }

    String describe(String currentActivity, double share, long nanos) {
        if (!currentActivity.equals(activity) || share < older.share) {
            activity = currentActivity;
            startNanos = nanos;
            older = new Mark(0, share);
            newer = older;
        }
        double elapsed = (nanos - startNanos) / 1e9;
        if (elapsed > Math.max(SECONDS_BEFORE_GUESSING, 2 * newer.seconds) && share > newer.share) {
            older = newer;
            newer = new Mark(elapsed, share);
        }
        String text = Double.isNaN(share) ? activity : activity + " " + (int) (100 * share) + "%";
        return elapsed > SECONDS_BEFORE_GUESSING && share > older.share
                ? text + ", " + duration((elapsed - older.seconds) * (1 - share) / (share - older.share)) + " left"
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
