package cardioid.export;

import cardioid.model.Resources;

/** The program's version, which the build writes into a resource. */
public final class Version {
    private static final String CURRENT =
            Resources.text(Version.class, "version.txt").strip();

    private Version() {}

    public static String current() {
        return CURRENT;
    }
}
