package cardioid.state;

import cardioid.format.text.TomlFields;
import java.awt.Rectangle;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How the window was left.
 *
 * @param bounds empty before the first start
 * @param recentFiles newest first
 */
public record Preferences(
        Rectangle bounds,
        boolean maximized,
        boolean dark,
        boolean panelsShown,
        int zoomFactor,
        List<String> recentFiles) {
    public static final Preferences FIRST_START = new Preferences(new Rectangle(), false, true, true, 4, List.of());

    static Preferences read(TomlFields file) {
        if (file.read("format", 0, TomlFields::whole) != 1) {
            throw file.fault("format", "the settings are not in format 1");
        }
        Rectangle bounds = new Rectangle(
                file.read("x", 0, TomlFields::whole),
                file.read("y", 0, TomlFields::whole),
                file.read("width", 0, TomlFields::whole),
                file.read("height", 0, TomlFields::whole));
        return new Preferences(
                bounds,
                file.read("maximized", false, TomlFields::flag),
                file.read("dark", FIRST_START.dark, TomlFields::flag),
                file.read("panels", true, TomlFields::flag),
                file.read("zoom_factor", FIRST_START.zoomFactor, TomlFields::whole),
                file.read(
                        "recent",
                        List.of(),
                        value -> TomlFields.list(value).stream()
                                .map(TomlFields::text)
                                .toList()));
    }

    String text() {
        return String.join(
                "\n",
                "format = 1",
                "x = " + bounds.x,
                "y = " + bounds.y,
                "width = " + bounds.width,
                "height = " + bounds.height,
                "maximized = " + maximized,
                "dark = " + dark,
                "panels = " + panelsShown,
                "zoom_factor = " + zoomFactor,
                recentFiles.stream().map(TomlFields::quoted).collect(Collectors.joining(", ", "recent = [", "]\n")));
    }
}
