package cardioid.state;

import cardioid.format.SceneWriter;
import cardioid.format.TourReader;
import cardioid.format.text.SourceText;
import cardioid.model.tour.Tour;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One window's hold on the kept tours. All windows share the current tour, which is the one changed last. A tour that
 * has to make room goes to the shelf, in a file named after its text, so that its window can take it off again when it
 * has a later version. One thread uses it.
 */
public final class KeptTours {
    private static final String CURRENT = "tour.toml";
    private static final String SHELF = "tours";

    /** A tour on the shelf. */
    public record Shelved(Path file, int stopCount, Instant since) {}

    private final StateFolder state;
    private final Path current;

    /** The text of this window's tour as it was last read or written. Empty if it has none. */
    private String own = "";

    /** Whether that text is this window's own work, and was not just read. */
    private boolean written;

    public KeptTours(StateFolder state) {
        this.state = state;
        current = state.root().resolve(CURRENT);
    }

    /** Takes the current tour as this window's. */
    public List<Tour.Stop> load() {
        return state.read(current, file -> {
                    SourceText source = SourceText.read(file);
                    List<Tour.Stop> stops = TourReader.read(source).stops();
                    own = source.text();
                    return stops;
                })
                .orElse(List.of());
    }

    /** Makes a later version of this window's tour current. Another window's is shelved first, and returned. */
    public Optional<Shelved> save(List<Tour.Stop> stops) throws IOException {
        String earlier = own;
        Optional<Shelved> displaced = saveOver(stops);
        if (!earlier.isEmpty()) {
            state.delete(fileFor(earlier));
        }
        return displaced;
    }

    /**
     * As {@link #save}, for stops that are no later version of this window's tour, which is therefore shelved.
     *
     * @param shown that tour as the user sees it, which after a failed save is not the one on disk
     */
    public Optional<Shelved> saveInstead(List<Tour.Stop> shown, List<Tour.Stop> stops) throws IOException {
        shelve(SceneWriter.write(new Tour(shown)));
        return saveOver(stops);
    }

    /** As {@link #save}, but this window's tour is neither shelved nor taken off the shelf. */
    public Optional<Shelved> saveOver(List<Tour.Stop> stops) throws IOException {
        String text = stops.isEmpty() ? "" : SceneWriter.write(new Tour(stops));
        String stored = currentText();
        boolean isAnothers = !stored.isEmpty() && !stored.equals(own) && !stored.equals(text);
        Optional<Shelved> displaced = Optional.empty();
        if (!text.isEmpty()) {
            displaced = isAnothers ? Optional.of(shelve(stored)) : displaced;
            state.write(current, text);
        } else if (!isAnothers) {
            state.delete(current);
        }
        own = text;
        written = true;
        return displaced;
    }

    /** For a window that closes. Another may have changed or cleared the current tour, taking it for a copy. */
    public void shelveUnlessCurrent() throws IOException {
        if (written && !own.isEmpty() && !own.equals(currentText())) {
            shelve(own);
        }
    }

    /** Empty if there is none, or only one that could not be read and is never written over. */
    private String currentText() throws IOException {
        return state.isLeftAlone(current) || state.isFree(current)
                ? ""
                : SourceText.read(current).text();
    }

    private Shelved shelve(String text) throws IOException {
        Path file = fileFor(text);
        state.write(file, text);
        return describe(file);
    }

    private Path fileFor(String text) {
        return state.fileFor(SHELF, text);
    }

    /** The latest first, without this window's own. */
    public List<Shelved> shelf() {
        return state.readAll(SHELF, ".toml", KeptTours::describe).stream()
                .filter(tour -> !tour.file.equals(fileFor(own)))
                .sorted(Comparator.comparing(Shelved::since).reversed())
                .toList();
    }

    private static Shelved describe(Path file) throws IOException {
        return new Shelved(
                file,
                TourReader.countStops(SourceText.read(file)),
                Files.getLastModifiedTime(file).toInstant());
    }

    /** Empty if it has gone or cannot be read. */
    public List<Tour.Stop> stopsOf(Shelved tour) {
        return state.read(
                        tour.file,
                        file -> TourReader.read(SourceText.read(file)).stops())
                .orElse(List.of());
    }

    /** For a tour whose stops have been saved in the current one. */
    public void takeOffShelf(Shelved tour) throws IOException {
        state.delete(tour.file);
    }
}
