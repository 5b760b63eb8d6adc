package cardioid.model.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import cardioid.color.Palettes;
import cardioid.formula.graph.FormulaException;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Profiles;
import cardioid.model.layer.ValueProfile;
import cardioid.model.scene.Scene;
import cardioid.model.scene.Tuning;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UndoHistoryTest {
    private static final Coloring TYPED = Coloring.typed("n + re z");
    private static final FormulaException FAULT = (FormulaException) catchThrowable(() -> Coloring.typed("n + "));

    private final ViewportModel model = new ViewportModel(Scenes.HOME);
    private final UndoHistory steps = model.steps();

    private void recolor(UnaryOperator<ColorSettings> change, Gesture gesture) {
        model.adjust(model.selection().withColors(change.apply(model.selection().colors())), gesture);
    }

    private void tune(int limit) {
        List<Optional<ValueProfile>> profiles =
                Collections.nCopies(model.scene().layers().size(), Optional.of(ValueProfile.even(0, limit)));
        model.acceptTuning(new Tuning(model.scene(), limit, new Profiles(profiles)));
    }

    /** Gives the names of the steps, the latest first. */
    private List<String> undoAll() {
        List<String> names = new ArrayList<>();
        while (steps.nextUndo().isPresent()) {
            names.add(steps.nextUndo().get().name());
            steps.undo();
        }
        return names;
    }

    @Test
    void eachGestureIsOneStepNamedAfterWhatItChanged() {
        Gesture drag = new Gesture();
        recolor(colors -> colors.with(Light.ANGLE, 10), drag);
        recolor(colors -> colors.with(Light.ANGLE, 20), drag);
        recolor(colors -> colors.withChoice(TYPED), new Gesture());
        recolor(colors -> colors.withPalette(Palettes.ALL.get(2)), new Gesture());
        model.go(model.viewport().zoomed(2, 0, 0));
        model.go(model.viewport().withRotation(30));
        model.changeDetail(true);
        model.goToPower(3);
        model.goToKind(Figure.Shape.TREE);
        model.changeDetail(true);
        model.adjust(model.scene().with(Finish.EXPOSURE, 1));
        model.go(Scenes.HOME, new Gesture("Open spiral.kfr"));
        model.back();

        assertThat(undoAll())
                .containsExactly(
                        "Back",
                        "Open spiral.kfr",
                        "Exposure",
                        "Level",
                        "Formula",
                        "Power",
                        "Iteration Limit",
                        "Rotation",
                        "Zoom",
                        "Palette",
                        "Colouring",
                        "Light Angle");
        assertThat(model.scene()).isEqualTo(Scenes.HOME);
    }

    @Test
    void tuningIsNoStepAndLeavesRedoAloneButAnEditClearsIt() {
        model.go(model.viewport().zoomed(2, 0, 0));
        tune(700);
        steps.undo();
        tune(900);

        assertThat(steps.nextUndo()).isEmpty();
        steps.redo();
        assertThat(model.scene().iterations().limit()).isEqualTo(700);

        steps.undo();
        model.changeDetail(true);
        assertThat(steps.nextRedo()).isEmpty();
    }

    @Test
    void aGestureThatEndsWhereItBeganLeavesNoStep() {
        model.goToPower(3);
        steps.undo();
        Gesture chooser = new Gesture();
        recolor(colors -> colors.with(Paint.INSIDE, 0xff0000), chooser);
        recolor(colors -> colors.with(Paint.INSIDE, 0), chooser);

        assertThat(steps.nextUndo()).isEmpty();
        assertThat(steps.nextRedo().map(UndoHistory.Step::name)).contains("Power");
    }

    @Test
    void cyclingIsOneStepAndDoesNotBreakUpADrag() {
        Gesture cycling = Gesture.inBackground("Cycle Palette");
        Gesture drag = new Gesture();
        for (int frame = 1; frame < 10; frame++) {
            double offset = frame / 10.0;
            recolor(colors -> colors.with(Paint.OFFSET, offset), cycling);
            model.go(model.viewport().moved(0.01, 0), drag);
        }

        assertThat(undoAll()).containsExactly("Move", "Cycle Palette");
    }

    @Test
    void aLongRunOfMovesPushesNothingOut() {
        recolor(colors -> colors.withChoice(TYPED), new Gesture());
        recolor(colors -> colors.withChoice(ColorSource.COUNT), new Gesture());
        for (int move = 0; move < UndoHistory.MAX_STEPS + 100; move++) {
            model.go(model.viewport().moved(1e-4, 0));
        }

        IntStream.rangeClosed(0, UndoHistory.MAX_MOVES).forEach(step -> steps.undo());
        assertThat(model.selection().colors().coloring()).isEqualTo(TYPED);
        assertThat(undoAll()).containsExactly("Colouring");
        assertThat(model.scene()).isEqualTo(Scenes.HOME);
    }

    @Test
    void aTextThatCannotBeReadComesBackWithWhatItWasTypedOver() {
        recolor(colors -> colors.withChoice(TYPED), new Gesture());
        model.type(TypedText.COLORING, "n + ", FAULT, TypedText.COLORING.startTyping());
        model.go(model.viewport().zoomed(2, 0, 0));
        assertThat(model.draftOf(TypedText.COLORING)).isPresent();

        recolor(colors -> colors.withChoice(ColorSource.COUNT), new Gesture());
        assertThat(model.drafts()).isEmpty();

        steps.undo();
        assertThat(model.draftOf(TypedText.COLORING).map(Draft::text)).contains("n + ");
        assertThat(model.selection().colors().coloring()).isEqualTo(TYPED);
    }

    @Test
    void aDraftStaysWithItsLayerAndNotWithACopyOfIt() {
        recolor(colors -> colors.withChoice(TYPED), new Gesture());
        model.adjust(model.selection().duplicated(), new Gesture());
        recolor(colors -> colors.with(Paint.DENSITY, 2), new Gesture());
        model.type(TypedText.COLORING, "n + ", FAULT, TypedText.COLORING.startTyping());
        model.select(0);
        assertThat(model.draftOf(TypedText.COLORING)).isEmpty();

        model.adjust(model.selection().movedTo(1), new Gesture());
        model.select(0);
        assertThat(model.draftOf(TypedText.COLORING)).isPresent();

        model.adjust(model.selection().deleted(), new Gesture());
        assertThat(model.drafts()).isEmpty();
    }

    @Test
    void aDraftOutlastsAnEarlierEditThatIsDrawnLate() {
        Gesture visit = TypedText.FORMULA.startTyping();
        Gesture first = visit.newPart();
        model.type(TypedText.FORMULA, "z^3 + c", null, first);
        model.type(TypedText.FORMULA, "z^3 + c +", FAULT, visit.newPart());
        model.go(model.scene().withFractal(Formula.of(FormulaText.typed("z^3 + c"))), first);

        assertThat(model.draftOf(TypedText.FORMULA).map(Draft::text)).contains("z^3 + c +");
    }

    @Test
    void backReturnsFromAnUndoneMoveAndKeepsTheLook() {
        model.go(model.viewport().zoomed(2, 0, 0));
        Viewport close = model.viewport();
        steps.undo();
        recolor(colors -> colors.withChoice(TYPED), new Gesture());
        model.back();

        assertThat(model.viewport()).isEqualTo(close);
        assertThat(model.selection().colors().coloring()).isEqualTo(TYPED);
    }

    @Test
    void undoingALookLeavesNoPlaceToGoBackTo() {
        recolor(colors -> colors.withChoice(TYPED), new Gesture());
        tune(4000);
        steps.undo();

        assertThat(model.canGoBack()).isFalse();
    }

    @Test
    void aDeletedLayerComesBackSelectedAndBackLeavesTheLayersFormulasAlone() {
        model.go(model.viewport().zoomed(2, 0, 0));
        model.adjust(model.selection().duplicated(), new Gesture());
        model.goToKind(Catalogue.TRICORN);
        model.adjust(model.selection().movedTo(0), new Gesture());
        Selection tricorn = model.selection();
        model.adjust(tricorn.deleted(), new Gesture());
        steps.undo();
        assertThat(model.selection()).isEqualTo(tricorn);

        while (model.canGoBack()) {
            model.back();
        }
        assertThat(model.viewport()).isEqualTo(Viewport.HOME);
        assertThat(model.scene().layers()).isEqualTo(tricorn.scene().layers());
    }

    @Test
    void undoingAllOfARandomRunGivesItsFirstSceneAndRedoingAllItsLast() {
        Random random = new Random(23);
        for (int run = 0; run < 30; run++) {
            Gesture gesture = new Gesture();
            for (int edit = 0; edit < 100; edit++) {
                gesture = random.nextInt(3) == 0 ? gesture : new Gesture();
                editAtRandom(random, gesture);
            }
            Scene last = model.scene();
            int count = undoAll().size();
            assertThat(model.scene().untuned().withProfiles(Scenes.HOME.profiles()))
                    .isEqualTo(Scenes.HOME);
            assertThat(model.drafts()).isEmpty();

            IntStream.range(0, count).forEach(step -> steps.redo());
            assertThat(model.scene()).isEqualTo(last);
            undoAll();
        }
    }

    private void editAtRandom(Random random, Gesture gesture) {
        Selection layer = model.selection();
        int count = model.scene().layers().size();
        switch (random.nextInt(16)) {
            case 0 -> model.go(model.viewport().moved(random.nextGaussian() / 10, 0), gesture);
            case 1 -> recolor(colors -> colors.with(Paint.OFFSET, random.nextInt(3) / 4.0), gesture);
            case 2 -> recolor(colors -> colors.withChoice(any(ColorSettings.choices(), random)), gesture);
            case 3 -> recolor(colors -> colors.withPalette(any(Palettes.ALL, random)), gesture);
            case 4 -> model.goToKind(any(Catalogue.CLASSICS, random));
            case 5 -> model.back();
            case 6 -> model.forward();
            case 7 -> steps.undo();
            case 8 -> steps.redo();
            case 9 -> tune(model.scene().iterations().limit());
            case 10 -> model.type(TypedText.COLORING, "n + ", FAULT, gesture);
            case 11 -> model.adjust(count < Scene.MAX_LAYERS ? layer.duplicated() : layer, gesture);
            case 12 -> model.adjust(count > 1 ? layer.deleted() : layer, gesture);
            case 13 -> model.adjust(layer.movedTo(random.nextInt(count)), gesture);
            case 14 -> model.select(random.nextInt(count));
            default ->
                model.adjust(
                        layer.withLayer(layer.layer().with(Layer.BLEND, any(List.of(Blend.values()), random))),
                        gesture);
        }
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
