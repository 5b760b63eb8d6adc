package cardioid.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Text files that come in the jar. */
public final class Resources {
    private Resources() {}

    /** The file beside a class, with \n for each line end. */
    public static String text(Class<?> owner, String name) {
        try (InputStream file = Objects.requireNonNull(owner.getResourceAsStream(name))) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException brokenJar) {
            throw new UncheckedIOException(brokenJar);
        }
    }

    /** The texts under each "[heading]", in order. What stands above the first is a remark. */
    public static Map<String, String> sections(Class<?> owner, String name) {
        Map<String, String> sections = new LinkedHashMap<>();
        String[] parts = ("\n" + text(owner, name)).split("\n\\[", -1);
        for (int i = 1; i < parts.length; i++) {
            int end = parts[i].indexOf("]\n");
            sections.put(parts[i].substring(0, end), parts[i].substring(end + 1).strip());
        }
        return sections;
    }
}
