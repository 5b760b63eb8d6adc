package cardioid.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;

/** Headless Chromium. A test that needs it is skipped without it. */
public final class Chromium {
    private Chromium() {}

    /** The page in a window of 800 by 700 pixels, transparent where the page draws nothing. */
    public static BufferedImage screenshot(String html, Path folder) throws Exception {
        assumeTrue(Jar.find("chromium").isPresent(), "needs Chromium");
        Path page = Files.writeString(folder.resolve("page.html"), html);
        Path shot = folder.resolve("shot.png");
        List<String> command =
                new ArrayList<>(Jar.split("chromium --headless --disable-gpu --disable-quic --no-first-run "
                        + "--disable-background-networking --disable-component-update "
                        + "--disable-sync --force-color-profile=srgb --window-size=800,700 "
                        + "--default-background-color=00000000"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.addAll(List.of(
                "--user-data-dir=" + folder.resolve("profile"),
                "--screenshot=" + shot,
                page.toUri().toString()));
        Jar.Outcome outcome = Jar.run(new ProcessBuilder(command));
        assertThat(shot).as(outcome.output()).exists();
        return ImageIO.read(shot.toFile());
    }
}
