package cardioid.cli;

import cardioid.color.Palettes;
import cardioid.format.Document;
import cardioid.format.TourReader;
import cardioid.format.text.Entry;
import cardioid.model.InvalidInputException;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The files that make a video a tour: one that is a tour, or several that are its stops. */
final class TourOptions {
    private final Option more;
    private final SceneOptions options;
    private final Terminal terminal;

    TourOptions(Syntax syntax, SceneOptions options, Terminal terminal) {
        this.options = options;
        this.terminal = terminal;
        more = Option.moreFiles(syntax, "MORE", "More files, which make the video a tour from each to the next.");
    }

    /** Empty for a plain dive. The other options apply to every stop. */
    Optional<Tour> tour() {
        List<String> names = more.values();
        Entry first = options.file.chosen();
        if (first == null || (names.isEmpty() && !(first instanceof TourReader))) {
            return Optional.empty();
        }
        if (options.namesPlace()) {
            throw new InvalidInputException("-x, -y and -w do not go with a tour, whose stops have their own places");
        }
        List<Tour.Stop> stops = new ArrayList<>();
        add(first, stops);
        for (String name : names) {
            Document document = Document.read(Option.toPath(name), options.file.library());
            if (document.entries().size() > 1) {
                terminal.say(document.name() + " holds " + document.names() + ". Taking the first.");
            }
            add(document.entry(null), stops);
        }
        return Optional.of(new Tour(stops));
    }

    private void add(Entry entry, List<Tour.Stop> stops) {
        if (entry instanceof TourReader reader) {
            TourReader.Read read = reader.read();
            read.notice().ifPresent(terminal::say);
            stops.addAll(read.tour()
                    .withScenes(scene -> withOptions(new Entry.Opened(scene, List.of()), entry))
                    .stops());
        } else {
            Entry.Opened opened = options.file.open(entry, Scene.home(Palettes.DEFAULT), options.size());
            stops.add(Tour.stopAfter(stops, withOptions(opened, entry)));
        }
    }

    private Scene withOptions(Entry.Opened base, Entry entry) {
        Entry.Opened opened = options.applyTo(base, entry);
        opened.notice().ifPresent(notice -> terminal.say(entry.name() + ": " + notice));
        return opened.scene();
    }
}
