package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.format.foreign.kalles.KfrWriter;
import cardioid.format.text.Entry;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Light;
import cardioid.model.scene.Scene;
import cardioid.support.Fixtures;
import cardioid.support.Imports;
import cardioid.support.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KallesFraktalerTest {
    private static final String BLACK_AND_WHITE = "Re: 0~Colors: 0,0,0,255,255,255,~";

    /** Two steps with c = 1 − 2i. Its square is −3 − 4i, its cube −11 + 2i, and its fourth power −7 + 24i. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "FractalType: 2 § 4 § 2",
                "FractalType: 3~Power: 3 § 12 § 0",
                "FractalType: 4~Power: 3 § 12 § 0",
                "FractalType: 7 § -2 § -6",
                "FractalType: 17 § -6 § -26",
                "FractalType: 42~FactorAR: 0~FactorAI: 1 § -6 § -3",
                "FractalType: 54 § 6 § -2",
                "Power: 4~SeedR: 0 § -6 § 22",
                "UseHybridFormula: 1~HybridFormula: 0/1|0,1,0,0,2,0,1;0,0,0,0,1,1,0;1 § -4 § -3",
                "UseHybridFormula: 1~HybridFormula: 1/1|0,0,0,0,3,1,0;0,0,0,0,0,0,0;0/1|0,0,0,0,2,1,0;0,0,0,0,0,0,0;0|"
                        + "1,0,0,0,1,1,0;0,0,0,0,0,0,0;0 § 4 § -6"
            })
    void aFormulaTakesItsSteps(String settings, double re, double im) {
        Imports.assertNear(Imports.zAfter(2, Imports.scene("Re: 0~" + settings), 1, -2), re, im);
    }

    @Test
    void aHybridLoopsBackToItsLoopStart() {
        String adding = "|0,0,0,0,1,1,0;0,0,0,0,0,%d,0;0";
        Scene scene = Imports.scene(
                "Re: 0~UseHybridFormula: 1~HybridFormula: " + ("1/2" + adding + "/1" + adding).formatted(1, 10));

        Imports.assertNear(Imports.zAfter(5, scene, 0, 0), 32, 0);
    }

    @Test
    void everyTypeOpensAndMoves() {
        for (int type = 0; type <= 102; type++) {
            Scene scene = Imports.scene("Re: 0~SeedR: 0.1~Power: 3~FractalType: " + type);

            assertThat(Imports.zAfter(2, scene, 0.3, 0.2).distanceTo(Imports.zAfter(1, scene, 0.3, 0.2)))
                    .as("type %d", type)
                    .isBetween(1e-3, 1e30);
        }
    }

    @Test
    void theTurnActsBeforeTheStretch() {
        Imports.assertEdges(Imports.scene("Re: 0~Im: 0~Zoom: 2~RotateAngle: 90~StretchAmount: 1"), 0, 2.0 / 3, 2, 0);
    }

    /** At c = 1 the orbit passes 10,000 in its sixth step, so the smooth count is 5.5 and the flat one 5. */
    @ParameterizedTest
    @CsvSource({
        "IterDiv: 1~ColorOffset: 507, ffffff",
        "IterDiv: 0.009765625~Flat: 1, ffffff",
        "IterDiv: 0.009765625~Flat: 1~ColorOffset: 256, 808080",
        "ColorMethod: 1~Flat: 1~IterDiv: 0.002183660, 000000",
        "IterDiv: 0.001953125~Flat: 1~SmoothMethod: 1, ffffff"
    })
    void theAuthorsSpacingAndOffsetPickTheColour(String settings, String hex) {
        int rgb = Imports.colorAt(Imports.scene(BLACK_AND_WHITE + settings), 1, 0);

        assertThat(Scenes.distance(rgb, Integer.parseInt(hex, 16))).isLessThan(3);
    }

    @Test
    void aDistanceMethodAndSlopesAreKept() {
        Entry.Opened opened = Imports.open(BLACK_AND_WHITE + "Im: 0~Zoom: 1~ColorMethod: 7~Differences: 7~Slopes: 1");

        ColorSettings shading = opened.scene().colors();
        assertThat(shading.coloring().text()).isEqualTo("d = 1 / (640 distance)\noutside = log(1 + d)");
        assertThat(shading.get(Light.RELIEF)).isPositive();
        assertThat(opened.passedOver()).isEmpty();
    }

    @Test
    void whatIsNotHonouredIsNamed() {
        assertThat(Imports.open("Re: 0~Im: 0~Zoom: 1~MultiColor: 1~real: 0.5~InvTransition: 1~Novel: 0~WindowTop: 9")
                        .passedOver())
                .containsExactly("the colour waves", "'InvTransition=1'", "'real=0.5'");
    }

    @Test
    void theTypeIsWrittenBeforeThePowerAndACubicTricornStaysOne() {
        Scene tricorn = Scenes.HOME.atHomeOf(Formula.of(Catalogue.TRICORN).withPower(3));

        String written = KfrWriter.write(tricorn, Fixtures.FOUR_BY_THREE);

        assertThat(written).contains("FractalType: 4\r\nPower: 3");
        assertThat(Fixtures.paste(written).scene().fractal()).isEqualTo(tricorn.fractal());
    }
}
