package cardioid.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.color.encode.PixelFormat;
import cardioid.format.png.PngEncoder;
import cardioid.model.layer.Palette;
import cardioid.model.view.ImageSize;
import cardioid.support.CommandRun;
import cardioid.support.Scenes;
import cardioid.support.disk.FaultSweep;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Files that cannot be read now, but are not damaged. */
class UnreadableStateTest {
    private static final BufferedImage THUMBNAIL = new BufferedImage(8, 5, BufferedImage.TYPE_INT_RGB);
    private static final String LATER = "program = \"cardioid\"\nformat = 99\nsyntax of the future\n";

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    @Test
    void filesOfALaterFormatAreNeitherRenamedNorReplaced() throws IOException {
        StateFolder state = new StateFolder(folder, notices::add);
        new UserPalettes(state).add(Palette.cycle("Mine", 1, 2));
        Path palette = folder.resolve("palettes")
                .resolve(CommandRun.filesIn(folder.resolve("palettes")).get(0));
        Files.writeString(palette, LATER);
        Path view = Files.writeString(folder.resolve("last-view.toml"), LATER);
        Path window = Files.writeString(folder.resolve("window.properties"), "format=2");
        byte[] png = PngEncoder.assemble(new ImageSize(1, 1), PixelFormat.RGB, Map.of("Cardioid", LATER), List.of());
        Path bookmark =
                Files.write(Files.createDirectory(folder.resolve("bookmarks")).resolve("1.png"), png);
        LastRun lastRun = new LastRun(state);

        assertThat(new Bookmarks(state).list()).isEmpty();
        assertThat(new Bookmarks(state).list()).isEmpty();
        assertThat(lastRun.scene()).isEmpty();
        assertThat(lastRun.preferences()).isEmpty();
        assertThat(new UserPalettes(state).add(Palette.cycle("Mine", 3, 4)).name())
                .isEqualTo("2. Mine");
        assertThatThrownBy(() -> lastRun.save(Scenes.HOME)).hasMessageContaining("could not be read");
        assertThatThrownBy(() -> lastRun.save(Preferences.FIRST_START)).hasMessageContaining("could not be read");

        assertThat(List.of(palette, view)).allSatisfy(file -> assertThat(file).hasContent(LATER));
        assertThat(window).hasContent("format=2");
        assertThat(bookmark).hasBinaryContent(png);
        assertThat(notices).hasSize(4).allMatch(notice -> notice.contains("from a newer Cardioid"));
    }

    @ParameterizedTest
    @EnumSource(FaultSweep.class)
    void noFailedOperationCostsABookmarkOrAPalette(FaultSweep sweep) throws Exception {
        Palette mine = Palette.cycle("Mine", 1, 2);
        int faults = sweep.over(folder, (root, trigger) -> {
            StateFolder state = new StateFolder(root, notices::add);
            new Bookmarks(state).save(Bookmarks.Bookmark.of("place", Scenes.HOME, THUMBNAIL));
            new UserPalettes(state).add(mine);

            trigger.during(() -> {
                for (Bookmarks.Bookmark listed : new Bookmarks(state).list()) {
                    new Bookmarks(state).save(listed.named("renamed"));
                }
                new UserPalettes(state).add(Palette.cycle("Mine", 3, 4));
            });

            assertThat(new UserPalettes(state).list()).contains(mine);
            assertThat(new Bookmarks(state).list()).singleElement().satisfies(bookmark -> {
                assertThat(bookmark.scene()).isEqualTo(Scenes.HOME);
                assertThat(bookmark.thumbnail().getWidth()).isEqualTo(8);
            });
        });

        assertThat(faults).isGreaterThan(20);
        assertThat(notices).isNotEmpty().noneMatch(notice -> notice.contains("set aside"));
    }
}
