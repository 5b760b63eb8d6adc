package cardioid.state;

import cardioid.format.NewerFormatException;
import cardioid.model.InvalidInputException;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How the window was left. It is kept as Java properties, since the start cannot wait for the TOML parser to load.
 *
 * @param bounds empty before the first start
 * @param openPanels the titles of those that are not folded
 * @param recentFiles newest first
 */
public record Preferences(
        Rectangle bounds,
        boolean maximized,
        boolean dark,
        boolean panelsShown,
        List<String> openPanels,
        int zoomFactor,
        List<String> recentFiles) {
    public static final int MAX_RECENT_FILES = 10;

    /** The version of this file, which is apart from that of scenes. */
    private static final int FORMAT = 1;

    public static final Preferences FIRST_START =
            new Preferences(new Rectangle(), false, true, true, List.of("Zoom", "Iterations", "Palette"), 4, List.of());

    /** These preferences, with whatever differs between the two others as it is in the second. */
    Preferences withChanges(Preferences before, Preferences after) {
        // The files that were opened in between stand at the front, and the others follow in their old order.
        List<String> now = after.recentFiles;
        int opened = 0;
        while (!keepsOrder(now.subList(opened, now.size()), before.recentFiles)) {
            opened++;
        }
        return new Preferences(
                latest(Preferences::bounds, before, after),
                latest(Preferences::maximized, before, after),
                latest(Preferences::dark, before, after),
                latest(Preferences::panelsShown, before, after),
                latest(Preferences::openPanels, before, after),
                latest(Preferences::zoomFactor, before, after),
                Stream.concat(now.stream().limit(opened), recentFiles.stream())
                        .distinct()
                        .limit(MAX_RECENT_FILES)
                        .toList());
    }

    private static boolean keepsOrder(List<String> some, List<String> all) {
        return all.stream().filter(some::contains).toList().equals(some);
    }

    private <T> T latest(Function<Preferences, T> setting, Preferences before, Preferences after) {
        return setting.apply(setting.apply(before).equals(setting.apply(after)) ? this : after);
    }

    static Preferences read(String text) throws IOException {
        Properties file = new Properties();
        try {
            file.load(new StringReader(text));
            if (number(file, "format") > FORMAT) {
                throw new NewerFormatException("the window's settings", String.valueOf(number(file, "format")));
            }
            List<String> recent = new ArrayList<>();
            while (file.containsKey("recent." + recent.size())) {
                recent.add(file.getProperty("recent." + recent.size()));
            }
            return new Preferences(
                    new Rectangle(number(file, "x"), number(file, "y"), number(file, "width"), number(file, "height")),
                    Boolean.parseBoolean(file.getProperty("maximized")),
                    Boolean.parseBoolean(file.getProperty("dark")),
                    Boolean.parseBoolean(file.getProperty("panels")),
                    file.containsKey("open_panels")
                            ? Pattern.compile(",")
                                    .splitAsStream(file.getProperty("open_panels"))
                                    .filter(title -> !title.isEmpty())
                                    .toList()
                            : FIRST_START.openPanels,
                    number(file, "zoom_factor"),
                    List.copyOf(recent));
        } catch (NewerFormatException newer) {
            throw newer;
        } catch (IllegalArgumentException damaged) {
            throw new InvalidInputException("the window's settings are damaged");
        }
    }

    private static int number(Properties file, String key) {
        return Integer.parseInt(file.getProperty(key, "").strip());
    }

    String text() throws IOException {
        Properties file = new Properties();
        file.setProperty("format", String.valueOf(FORMAT));
        file.setProperty("x", String.valueOf(bounds.x));
        file.setProperty("y", String.valueOf(bounds.y));
        file.setProperty("width", String.valueOf(bounds.width));
        file.setProperty("height", String.valueOf(bounds.height));
        file.setProperty("maximized", String.valueOf(maximized));
        file.setProperty("dark", String.valueOf(dark));
        file.setProperty("panels", String.valueOf(panelsShown));
        file.setProperty("open_panels", String.join(",", openPanels));
        file.setProperty("zoom_factor", String.valueOf(zoomFactor));
        for (int i = 0; i < recentFiles.size(); i++) {
            file.setProperty("recent." + i, recentFiles.get(i));
        }
        StringWriter text = new StringWriter();
        file.store(text, null);
        return text.toString();
    }
}
