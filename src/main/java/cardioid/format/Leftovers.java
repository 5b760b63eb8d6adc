package cardioid.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The hidden temporary files in a folder, which a kill may have left. List them before some work and tidy them after
 * it: a live writer's file is unlocked for a moment before its renaming, but has gone by then.
 */
public final class Leftovers {
    /** The group is the target's name. Earlier releases left it out. */
    private static final Pattern NAME = Pattern.compile("(?s)\\.cardioid-\\p{XDigit}+(?:-(.+))?\\.tmp");

    /** In characters. A longer name is left out, since the whole may have only 255 bytes. */
    private static final int MAX_TARGET_NAME = 70;

    private final List<Path> files;

    private Leftovers(List<Path> files) {
        this.files = files;
    }

    /** A new name for a file that is to become the target. */
    static Path temporaryFor(Path target) {
        String name = String.valueOf(target.getFileName());
        return target.resolveSibling(
                ".cardioid-" + Long.toHexString(ThreadLocalRandom.current().nextLong())
                        + (name.length() <= MAX_TARGET_NAME ? "-" + name : "") + ".tmp");
    }

    /** None, if the folder cannot be listed. */
    public static Leftovers in(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            return new Leftovers(
                    all.filter(file -> nameOf(file).matches()).sorted().toList());
        } catch (IOException | UncheckedIOException unlistable) {
            return new Leftovers(List.of());
        }
    }

    private static Matcher nameOf(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName()));
    }

    /**
     * Of those that nobody is writing, deletes the superseded and gives the others, unless they are empty.
     *
     * @param superseded is asked about the name of a file's target, which is empty if it is not known
     */
    public List<Path> tidy(Predicate<String> superseded) {
        List<Path> others = new ArrayList<>();
        for (Path file : files) {
            Matcher name = nameOf(file);
            try {
                if (!name.matches() || !isAbandoned(file)) {
                    continue;
                }
                if (superseded.test(Objects.requireNonNullElse(name.group(1), ""))) {
                    Files.delete(file);
                } else if (Files.size(file) > 0) {
                    others.add(file);
                }
            } catch (IOException goneOrNotOurs) {
                // Tidying must not fail the work that it follows.
            }
        }
        return others;
    }

    private static boolean isAbandoned(Path file) throws IOException {
        LockedChannel probe = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                ? LockedChannel.open(file, StandardOpenOption.WRITE).orElse(null)
                : null;
        if (probe == null) {
            return false;
        }
        try {
            probe.channel.close();
        } finally {
            probe.release();
        }
        return true;
    }
}
