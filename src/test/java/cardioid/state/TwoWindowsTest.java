package cardioid.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import cardioid.support.Scenes;
import cardioid.support.disk.FaultSweep;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Two running copies share one state folder, and neither destroys what the other has made. */
class TwoWindowsTest {
    @TempDir
    Path root;

    private static StateFolder stateIn(Path folder) {
        return new StateFolder(folder, notice -> {});
    }

    private static KeptTours windowOn(Path folder) {
        KeptTours tours = new KeptTours(stateIn(folder));
        tours.load();
        return tours;
    }

    private static List<Tour.Stop> stops(String... captions) {
        return Stream.of(captions)
                .map(caption -> new Tour.Stop(Scenes.HOME, 4, 1, caption))
                .toList();
    }

    /** As the next start finds them: the current one, then those on the shelf. */
    private static List<List<Tour.Stop>> toursIn(Path folder) {
        KeptTours next = new KeptTours(stateIn(folder));
        List<List<Tour.Stop>> tours = new ArrayList<>(List.of(next.load()));
        next.shelf().forEach(tour -> tours.add(next.stopsOf(tour)));
        return tours;
    }

    @Test
    void windowsThatTakeTurnsKeepOneTourEach() throws IOException {
        KeptTours one = windowOn(root);
        KeptTours other = windowOn(root);

        assertThat(one.save(stops("a", "b"))).isEmpty();
        assertThat(other.save(stops("x")).orElseThrow().stopCount()).isEqualTo(2);
        one.save(stops("a", "b", "c"));
        other.save(stops("x", "y"));

        assertThat(toursIn(root)).containsExactly(stops("x", "y"), stops("a", "b", "c"));
    }

    @Test
    void clearingAStripLeavesTheOtherWindowsTour() throws IOException {
        KeptTours one = windowOn(root);
        one.save(stops("a"));
        KeptTours other = windowOn(root);
        one.save(stops("a", "b"));

        other.save(List.of());

        assertThat(toursIn(root)).containsExactly(stops("a", "b"));
    }

    @Test
    void aWindowThatClosesShelvesTheTourThatAnotherHasCleared() throws IOException {
        KeptTours one = windowOn(root);
        one.save(stops("a"));
        windowOn(root).save(List.of());

        one.shelveUnlessCurrent();

        assertThat(toursIn(root)).containsExactly(List.of(), stops("a"));
    }

    @ParameterizedTest
    @EnumSource(FaultSweep.class)
    void noFailedOperationCostsATourThatMakesRoom(FaultSweep sweep) throws Exception {
        sweep.over(root, (folder, trigger) -> {
            KeptTours one = windowOn(folder);
            KeptTours other = windowOn(folder);
            one.save(stops("a"));

            trigger.during(() -> other.save(stops("x")));

            assertThat(toursIn(folder)).contains(stops("a"));
        });
    }

    private static Preferences preferences(int x, boolean dark, String... recent) {
        return new Preferences(new Rectangle(x, 0, 800, 600), false, dark, true, List.of(), 4, List.of(recent));
    }

    @Test
    void aWindowSavesOnlyThePreferencesThatItChanged() throws IOException {
        LastRun lastRun = new LastRun(stateIn(root));
        Preferences start = preferences(0, true, "b", "a");

        lastRun.saveChanges(start, preferences(0, false, "c", "b", "a"));
        lastRun.saveChanges(start, preferences(50, true, "a", "d", "b"));

        assertThat(lastRun.preferences()).contains(preferences(50, false, "a", "d", "c", "b"));
    }

    @Test
    void aPaletteThatBothEditIsKeptTwiceAndNotDeletedUnseen() throws IOException {
        UserPalettes palettes = new UserPalettes(stateIn(root));
        Palette original = palettes.add(Palette.cycle("Mine", 1, 2));
        Palette first = palettes.replace(original, Palette.cycle("Mine", 3, 4));

        palettes.replace(original, Palette.cycle("Mine", 5, 6));
        assertThatThrownBy(() -> palettes.delete(original)).hasMessageContaining("another window has changed");

        assertThat(palettes.list()).containsExactly(Palette.cycle("2. Mine", 5, 6), first);
    }

    private static Scene formula(String name, String text) {
        FormulaText named = FormulaText.read(Formula.MANDELBROT.text().language(), name, text);
        return Scenes.HOME.withFractal(Formula.MANDELBROT.withText(named));
    }

    @Test
    void aFormulaThatComesBackUnderAnotherNameIsStillAsItWasWritten() throws IOException {
        UserFormulas formulas = new UserFormulas(stateIn(root));
        FormulaText pasted = FormulaText.typed("z_{n+1} = z_n^5 + c + 1").named("Mine");
        formulas.save(formula("Mine", "z^4 + c + 1"));

        formulas.restore(Scenes.HOME.withFractal(Formula.MANDELBROT.withText(pasted)));

        assertThat(((Formula) formulas.list().get(0).fractal()).text().written())
                .isEqualTo("z_{n+1} = z_n^5 + c + 1");
    }

    @Test
    void aFormulaIsNeitherDeletedUnseenNorReplacedByAnUndo() throws IOException {
        UserFormulas formulas = new UserFormulas(stateIn(root));
        formulas.save(formula("Mine", "z^3 + c + 1"));
        Scene seen = formulas.list().get(0);
        formulas.delete(seen);
        formulas.save(formula("Mine", "z^4 + c + 1"));

        assertThatThrownBy(() -> formulas.delete(seen)).hasMessageContaining("another window has changed");
        formulas.restore(seen);

        assertThat(formulas.list())
                .extracting(scene -> ((Formula) scene.fractal()).text())
                .extracting(text -> text.name() + ": " + text.text())
                .containsExactly("2. Mine: z^3 + c + 1", "Mine: z^4 + c + 1");
    }
}
