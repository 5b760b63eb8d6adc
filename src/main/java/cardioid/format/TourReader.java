package cardioid.format;

import cardioid.format.text.Entry;
import cardioid.format.text.SourceText;
import cardioid.format.text.TomlFields;
import cardioid.model.Resources;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import cardioid.model.view.ImageSize;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a tour. Where one scene is wanted, it gives its first stop. See docs/formats.md. */
public final class TourReader implements Entry {
    private static final String SHIPPED = "first-tour.toml";

    private final SourceText source;
    private final TomlFields file;

    /** A tour, with what had to be passed over to get it. */
    public record Read(Tour tour, Optional<String> notice) {}

    /** @param file the source's {@link TourPieces#first} piece, parsed */
    TourReader(SourceText source, TomlFields file) {
        this.source = source;
        this.file = file;
    }

    public static Tour read(SourceText source) {
        if (SceneReader.entryOf(source) instanceof TourReader reader) {
            return reader.read().tour;
        }
        throw source.fault("this is not a tour");
    }

    /** The stops of a tour as we write it, counted without the slow parser. */
    public static int countStops(SourceText source) {
        return TourPieces.countHeaders(source.text());
    }

    /** The tour for newcomers. */
    public static Tour shipped() {
        return read(SourceText.of(SHIPPED, Resources.text(TourReader.class, SHIPPED)));
    }

    public Read read() {
        List<String> passedOver = new ArrayList<>();
        Tour tour = tour(passedOver);
        return new Read(tour, new Opened(tour.stops().get(0).scene(), passedOver).notice());
    }

    private Tour tour(List<String> passedOver) {
        List<String> unread = new ArrayList<>();
        List<Tour.Stop> stops = new ArrayList<>();
        addStops(file, stops, unread);
        for (TomlFields piece : TourPieces.rest(source)) {
            addStops(piece, stops, unread);
        }
        passedOver.addAll(SceneReader.unknownKeys(unread));
        return new Tour(stops);
    }

    private void addStops(TomlFields piece, List<Tour.Stop> stops, List<String> unread) {
        List<TomlFields> tables = piece.tables(SceneWriter.STOP);
        if (tables.isEmpty() || stops.size() + tables.size() > Tour.MAX_STOPS) {
            throw piece.fault(SceneWriter.STOP, "a tour must have from 1 to 100 stops");
        }
        for (TomlFields table : tables) {
            Tour.Stop usual = Tour.stopAfter(stops, new SceneReader(source, table).scene());
            Tour.Stop timed = table.read("travel", usual, value -> usual.withTravel(TomlFields.real(value)));
            Tour.Stop held = table.read("hold", timed, value -> timed.withHold(TomlFields.real(value)));
            stops.add(table.read("caption", held, value -> held.withCaption(TomlFields.text(value))));
        }
        unread.addAll(piece.unreadKeys());
    }

    @Override
    public String name() {
        return source.title();
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        List<String> passedOver = new ArrayList<>();
        Tour tour = tour(passedOver);
        if (tour.stops().size() > 1) {
            passedOver.add("the tour's stops after the first");
        }
        return new Opened(tour.stops().get(0).scene(), passedOver);
    }

    @Override
    public Optional<Palette> palette() {
        return Optional.of(read().tour.stops().get(0).scene().colors().palette());
    }
}
