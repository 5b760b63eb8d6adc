package cardioid.export.poster;

import java.nio.file.Path;

/** A NumPy file with a number for each pixel, which is written along with a PNG. */
public record PixelTable(Kind kind, Path target) {
    /** What the numbers are. */
    public enum Kind {
        COUNTS,
        STEPS
    }

    /** The job name of its partial file, given the picture's. Each kind has its own, so neither resumes the other. */
    String jobFor(String picture) {
        return kind == Kind.COUNTS ? picture : picture + "1";
    }
}
