package cardioid.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.tuple;

import cardioid.model.fractal.Formula;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import cardioid.model.view.PlanePoint;
import cardioid.support.CommandRun;
import cardioid.support.Fixtures;
import cardioid.support.LayeredScenes;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateTest {
    private static final BufferedImage THUMBNAIL = new BufferedImage(8, 5, BufferedImage.TYPE_INT_RGB);

    @TempDir
    Path folder;

    private final List<String> notices = new CopyOnWriteArrayList<>();

    private StateFolder state() {
        return new StateFolder(folder, notices::add);
    }

    @Test
    void theLastRunComesBack() throws IOException {
        Preferences preferences = new Preferences(
                new Rectangle(-5, 6, 700, 500),
                true,
                false,
                false,
                List.of("Fractal", "Palette"),
                16,
                List.of("C:\\My \"files\"\\é.kfr"));
        new LastRun(state()).save(TruthView.named("deep-1e1000"));
        new LastRun(state()).save(preferences);

        assertThat(new LastRun(state()).scene()).contains(TruthView.named("deep-1e1000"));
        assertThat(new LastRun(state()).preferences()).contains(preferences);
    }

    @Test
    void aDamagedFileIsSetAsideAndNeverOverwritten() throws IOException {
        Files.writeString(folder.resolve("last-view.toml"), "program = \"cardioid\"\nformat = [");
        LastRun lastRun = new LastRun(state());

        assertThat(lastRun.scene()).isEmpty();
        lastRun.save(Scenes.HOME);

        assertThat(notices).singleElement().asString().contains("set aside");
        assertThat(folder.resolve(CommandRun.filesIn(folder).get(1))).content().endsWith("format = [");
    }

    @Test
    void twoCopiesKeepEachOthersBookmarks() {
        IntStream.range(0, 40)
                .parallel()
                .forEach(number -> assertThatCode(() -> new Bookmarks(state())
                                .save(Bookmarks.Bookmark.of("place " + number, Scenes.HOME, THUMBNAIL)))
                        .doesNotThrowAnyException());

        assertThat(new Bookmarks(state()).list())
                .extracting(Bookmarks.Bookmark::name)
                .doesNotHaveDuplicates()
                .hasSize(40);
    }

    @Test
    void aBookmarkIsRenamedDeletedAndRestored() throws IOException {
        Bookmarks bookmarks = new Bookmarks(state());
        Bookmarks.Bookmark bookmark = Bookmarks.Bookmark.of("first", TruthView.named("julia-deep"), THUMBNAIL);
        bookmarks.save(bookmark);
        bookmarks.save(bookmark.named("../Été <b>"));
        Bookmarks.Bookmark listed = bookmarks.list().get(0);

        bookmarks.delete(listed);
        assertThat(bookmarks.list()).isEmpty();
        bookmarks.save(listed);

        assertThat(bookmarks.list())
                .singleElement()
                .extracting(Bookmarks.Bookmark::name, Bookmarks.Bookmark::scene)
                .containsExactly("../Été <b>", bookmark.scene());
    }

    @Test
    void aPaletteNeverReplacesAnotherOfItsName() throws IOException {
        UserPalettes palettes = new UserPalettes(state());
        palettes.add(Palette.cycle("Mine", 1, 2));
        palettes.add(Palette.cycle("mine", 3, 4));
        palettes.add(Palette.cycle("Mine", 1, 2));

        assertThat(palettes.list()).containsExactly(Palette.cycle("2. mine", 3, 4), Palette.cycle("Mine", 1, 2));
    }

    /** Files as version 1.0.0 keeps them. Every later version must read it, so none of this may be edited. */
    @Test
    void aFolderOfFormat1OpensWhole() throws IOException {
        Files.writeString(folder.resolve("window.properties"), """
                format=1
                x=60
                y=50
                width=1280
                height=800
                maximized=true
                dark=false
                panels=true
                open_panels=Zoom,Colouring
                zoom_factor=8
                recent.0=spiral.kfr
                """);
        Files.copy(Fixtures.path("format-1.toml"), folder.resolve("last-view.toml"));
        Files.copy(
                Fixtures.path("format-1.png"),
                Files.createDirectory(folder.resolve("bookmarks")).resolve("1-a.png"));
        Files.writeString(Files.createDirectory(folder.resolve("palettes")).resolve("mine.toml"), """
                program = "cardioid"
                format = 1

                [palette]
                name = "Mine"
                stops = [[0.0, "#000001"], [0.5, "#ff8000"]]
                """);
        Files.writeString(
                Files.createDirectory(folder.resolve("exports")).resolve("poster.toml"),
                "target = \"poster.png\"\ndpi = 300\n");
        Scene scene = CommandRun.sceneIn(Fixtures.path("format-1.png"));
        LastRun lastRun = new LastRun(state());

        assertThat(lastRun.preferences())
                .contains(new Preferences(
                        new Rectangle(60, 50, 1280, 800),
                        true,
                        false,
                        true,
                        List.of("Zoom", "Colouring"),
                        8,
                        List.of("spiral.kfr")));
        assertThat(lastRun.scene()).contains(scene);
        assertThat(lastRun.posters()).containsExactly(new LastRun.Poster(Path.of("poster.png"), 300));
        assertThat(new Bookmarks(state()).list())
                .extracting(Bookmarks.Bookmark::scene)
                .containsExactly(scene);
        assertThat(new UserPalettes(state()).list()).containsExactly(Palette.cycle("Mine", 1, 0xff8000));
        assertThat(notices).isEmpty();
    }

    /** A folder as the window of version 2.0.0 leaves it. Every later version must read it, so it may not be edited. */
    @Test
    void aFolderOfFormat2OpensWhole() throws IOException {
        Path kept = Path.of("src/test/resources/state-2");
        try (Stream<Path> files = Files.walk(kept)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(kept.relativize(file)));
            }
        }
        LastRun lastRun = new LastRun(state());
        Scene last = lastRun.scene().orElseThrow();

        assertThat(((Formula) last.fractal()).text().text()).isEqualTo("z^3 - a z + c");
        assertThat(last.viewport().centre()).isEqualTo(PlanePoint.of("0.43476720561", "0.60258097199"));
        assertThat(lastRun.preferences()).isPresent();
        assertThat(new KeptTours(state()).load())
                .extracting(Tour.Stop::caption, stop -> stop.scene().viewport().equals(last.viewport()))
                .containsExactly(tuple("A cubic", false), tuple("", true));
        assertThat(new UserFormulas(state()).list())
                .extracting(scene -> scene.fractal().kind().title())
                .containsExactly("My cubic");
        assertThat(new Bookmarks(state()).list())
                .extracting(bookmark -> bookmark.scene().viewport())
                .containsExactly(last.viewport());
        // The file names one folder for Windows and one for other systems.
        assertThat(new FormulaFolders(state()).list())
                .singleElement()
                .asString()
                .endsWith("old formulas");
        assertThat(notices).isEmpty();
    }

    @Test
    void aTourFromANewerReleaseSurvivesAnEmptyStrip(@TempDir Path root) throws IOException {
        Path file = Files.writeString(root.resolve("tour.toml"), "program = \"cardioid\"\nformat = 99\n");
        KeptTours tours = new KeptTours(new StateFolder(root, notice -> {}));

        tours.save(tours.load());

        assertThat(file).exists();
    }

    @Test
    void bookmarksAndTourStopsKeepTheirLayers() throws IOException {
        Scene layered = LayeredScenes.stack(Scene.MAX_LAYERS, 100).with(Finish.EXPOSURE, 0.5);
        List<Tour.Stop> stops = Tour.through(List.of(Scenes.HOME, layered, LayeredScenes.stack(2, 50)))
                .stops();

        new Bookmarks(state()).save(Bookmarks.Bookmark.of("layered", layered, THUMBNAIL));
        new KeptTours(state()).save(stops);

        assertThat(new Bookmarks(state()).list())
                .extracting(Bookmarks.Bookmark::scene)
                .containsExactly(layered);
        assertThat(new KeptTours(state()).load()).isEqualTo(stops);
        assertThat(notices).isEmpty();
    }
}
