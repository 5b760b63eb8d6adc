package cardioid.export;

import java.nio.file.Path;

/** A NumPy file with a number for each pixel, which is written along with a PNG. */
public record PixelTable(Kind kind, Path target) {
    /** What the numbers are. */
    public enum Kind {
        COUNTS,
        STEPS
    }

    /** Its partial file's job, given the picture's. The kinds differ, so that neither is resumed as the other. */
    String jobFor(String picture) {
        return kind == Kind.COUNTS ? picture : picture + "1";
    }
}
