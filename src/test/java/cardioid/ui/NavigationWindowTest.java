package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.model.scene.Gallery;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.support.WindowDriver;
import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import javax.swing.JProgressBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationWindowTest extends WindowTestBase {
    @Test
    void aDragPansAndIsOneStepInTheHistory() {
        PixelGrid before = grid();

        window.drag(window.view(), 200, 200, 320, 150);
        window.awaitFreshPicture(0.002);

        PixelMap map = before.mapTo(grid());
        assertThat(List.of(Math.round(map.x0()), Math.round(map.y0()))).containsExactly(120L, -50L);
        window.press(KeyEvent.VK_ALT, KeyEvent.VK_LEFT);
        assertThat(viewport()).isEqualTo(before.viewport());
        assertThat(WindowDriver.ask(window.main.context.model()::canGoBack)).isFalse();
    }

    @Test
    void theWheelZoomsAboutThePointer() {
        PixelGrid before = grid();

        window.moveTo(window.view(), 300, 230);
        window.robot.mouseWheel(-6);
        window.awaitFreshPicture(0);

        PixelMap map = before.mapTo(grid());
        assertThat(map.scale()).isCloseTo(8, within(0.01));
        assertThat(Point2D.distance(map.x(300, 230), map.y(300, 230), 300, 230)).isLessThan(0.01);
        window.press(KeyEvent.VK_ALT, KeyEvent.VK_LEFT);
        assertThat(viewport()).isEqualTo(before.viewport());
    }

    @Test
    void aDoubleClickAndABoxZoomIn() {
        Viewport clicked = grid().centredOn(250, 240).zoomed(4, 0, 0);
        window.click(window.view(), 250, 240, 2);
        window.settle();
        assertThat(viewport()).isEqualTo(clicked);

        Viewport boxed = grid().centredOn(180, 110).zoomed(4, 0, 0);
        window.robot.keyPress(KeyEvent.VK_SHIFT);
        window.drag(window.view(), 100, 100, 100 + grid().size().width() / 4, 120);
        window.robot.keyRelease(KeyEvent.VK_SHIFT);
        window.settle();
        assertThat(viewport()).isEqualTo(boxed);
    }

    @Test
    void keysMoveAndHomeResets() {
        window.press(KeyEvent.VK_EQUALS);
        window.press(KeyEvent.VK_RIGHT);
        assertThat(viewport()).isEqualTo(new Viewport(PlanePoint.of("-0.43", "0"), new BigDecimal("2.2")));
        window.press(KeyEvent.VK_MINUS);
        window.settle();
        assertThat(viewport().width()).isEqualByComparingTo("4.4");

        window.press(KeyEvent.VK_HOME);
        assertThat(viewport()).isEqualTo(Viewport.HOME);
    }

    @Test
    void hidingThePanelsGivesThePictureTheRoomUnstretched() {
        int width = grid().size().width();

        window.press(KeyEvent.VK_F9);
        window.awaitFreshPicture(0);

        assertThat(grid().size().width()).isGreaterThan(width + 200);
    }

    @Test
    void aMoveShowsInTheNextPaint() {
        BufferedImage[] painted = new BufferedImage[2];
        WindowDriver.tell(() -> {
            window.main.context.banner().dismiss();
            painted[0] = paint(1);
            // While the display is held, the renderer cannot swap a new picture in.
            window.view().display().read(picture -> {
                window.main.context.model().go(window.view().grid().draggedBy(30, 0));
                painted[1] = paint(1);
            });
        });

        assertThat(Scenes.rgb(painted[1].getSubimage(30, 0, 500, 400)))
                .isEqualTo(Scenes.rgb(painted[0].getSubimage(0, 0, 500, 400)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.25, 2})
    void onAScaledScreenEachDevicePixelIsASample(double scale) {
        WindowDriver.tell(() -> {
            window.main.context.banner().dismiss();
            window.main.context.model().adjust(window.main.context.scene().withSamples(1));
            // Hidden, it is painted at this test's scale alone.
            window.view().setVisible(false);
        });
        int[] expected = Scenes.pixels(window.scene(), new ImageSize((int) (640 * scale), (int) (560 * scale)));

        WindowDriver.until("the picture is sharp", () -> Arrays.equals(Scenes.rgb(paint(scale)), expected));
    }

    private BufferedImage paint(double scale) {
        BufferedImage image = new BufferedImage(
                (int) (window.view().getWidth() * scale),
                (int) (window.view().getHeight() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(scale, scale);
        window.view().paint(g);
        return image;
    }

    @Test
    void findMinibrotFliesThere() {
        window.enter("Real", "-1.76");
        window.enter("Width", "0.5");
        window.focusPicture();

        window.press(KeyEvent.VK_M);
        awaitMessage("a minibrot of period 3 ");
        window.settle();

        assertThat(viewport().centre().roughRe()).isCloseTo(-1.7548776662466927, within(1e-15));
        assertThat(viewport().width().doubleValue()).isCloseTo(0.171, within(0.002));
    }

    @Test
    void theGalleryGoesToItsPlaces() {
        window.command(KeyEvent.VK_G);
        window.awaitDialog("Gallery");
        window.press(KeyEvent.VK_RIGHT);
        window.press(KeyEvent.VK_ENTER);

        awaitScene(
                "the second place shows",
                scene -> scene.viewport().equals(TruthView.named("gallery-02").viewport()));
        assertThat(Gallery.places())
                .extracting(Gallery.Place::viewport)
                .containsAll(TruthView.matching("gallery.*").stream()
                        .map(view -> view.scene().viewport())
                        .toList());
    }

    @Test
    void theNoticeOfAStoppedRenderGoesWithTheNextView() {
        WindowDriver.tell(() -> window.main.context.model().go(Scenes.ENDLESS));
        window.find(JProgressBar.class, "Rendering");
        window.press(KeyEvent.VK_ESCAPE);
        awaitMessage("Rendering stopped");

        window.press(KeyEvent.VK_HOME);
        window.awaitFreshPicture(0);

        assertThat(window.message()).isEmpty();
    }
}
