package cardioid.export.part;

import cardioid.format.PendingFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * How much of a partial PNG is safely on disk. It lies in a small file beside it.
 *
 * @param length of the PNG, in bytes
 * @param countsLength of each table of counts or steps, in bytes; 0 if there is none
 * @param checksum of the pixel data of the strips so far
 */
public record Checkpoint(int strips, long length, long countsLength, int checksum) {
    /** More than the five numbers of a checkpoint can take. */
    private static final int MAX_BYTES = 100;

    private static Path fileFor(Path part) {
        return part.resolveSibling(part.getFileName() + ".progress");
    }

    /** Whether the part may have one, sound or not. */
    public static boolean mayExist(Path part) {
        return !Files.notExists(fileFor(part));
    }

    /** Empty if there is none, or if it is damaged. */
    public static Optional<Checkpoint> read(Path part) throws IOException {
        try (InputStream in = Files.newInputStream(fileFor(part))) {
            String text = new String(in.readNBytes(MAX_BYTES), StandardCharsets.US_ASCII);
            String[] fields = text.split(" ", -1);
            Checkpoint read = new Checkpoint(
                    Integer.parseInt(fields[0]),
                    Long.parseLong(fields[1]),
                    Long.parseLong(fields[2]),
                    Integer.parseInt(fields[3]));
            return read.text().equals(text) ? Optional.of(read) : Optional.empty();
        } catch (NoSuchFileException | NumberFormatException | IndexOutOfBoundsException unusable) {
            return Optional.empty();
        }
    }

    /** The last number is a hash of the others, by which a torn or damaged file is told. */
    private String text() {
        String fields = strips + " " + length + " " + countsLength + " " + checksum;
        return fields + " " + fields.hashCode() + "\n";
    }

    public void write(Path part) throws IOException {
        PendingFile.writeOrDrop(fileFor(part), text().getBytes(StandardCharsets.US_ASCII));
    }

    public static void delete(Path part) throws IOException {
        Files.deleteIfExists(fileFor(part));
    }
}
