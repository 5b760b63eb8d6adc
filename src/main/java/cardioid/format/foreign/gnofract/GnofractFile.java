package cardioid.format.foreign.gnofract;

import cardioid.format.foreign.Settings;
import cardioid.format.foreign.palette.GimpGradient;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.layer.Palette;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** The syntax of a Gnofract 4D .fct file: lines of key=value, in sections that end with [endsection]. */
public record GnofractFile(SourceText source) {
    private static final Pattern COMPRESSED = Pattern.compile("(?im)^\\h*+compressed\\h*+=\\h*+\\[([^\\]]*+)");
    private static final Pattern HEADING = Pattern.compile("\\[(\\w++)\\].*");
    private static final Pattern SETTING = Pattern.compile("@?+([a-zA-Z_]\\w*+)\\h*+=\\h*+(.*)");
    private static final Pattern LISTED_COLOR = Pattern.compile("(?m)^\\h*+([.\\d]++)\\h*+=\\h*+(\\p{XDigit}{6})");
    private static final Pattern COLOR = Pattern.compile("\\p{XDigit}{6}");

    /** Later versions pack all but the first lines with gzip, in Base64. */
    public static GnofractFile unpacked(SourceText source) {
        Matcher packed = COMPRESSED.matcher(source.text());
        if (!packed.find()) {
            return new GnofractFile(source);
        }
        try (InputStream in = new GZIPInputStream(
                new ByteArrayInputStream(Base64.getMimeDecoder().decode(packed.group(1))))) {
            String rest = SourceText.read(source.name(), in).text();
            return new GnofractFile(new SourceText(source.name(), source.text().substring(0, packed.start()) + rest));
        } catch (IOException | IllegalArgumentException damaged) {
            if (damaged instanceof InvalidInputException tooLarge) {
                throw tooLarge;
            }
            throw source.fault(packed.start(), "the compressed part is damaged or cut off");
        }
    }

    /** Each as "key", or as "section.key" within a section, without the @ of a parameter. The first one counts. */
    Settings settings() {
        Settings settings = new Settings(source);
        String section = "";
        boolean inList = false;
        for (SourceText.Line line : source.lines()) {
            Matcher heading = HEADING.matcher(line.text());
            Matcher setting = SETTING.matcher(line.text());
            if (inList) {
                inList = !line.text().startsWith("]");
            } else if (heading.matches()) {
                String name = heading.group(1).toLowerCase(Locale.ROOT);
                section = name.equals("endsection") ? "" : name + ".";
            } else if (setting.matches()) {
                inList = setting.group(2).equals("[");
                if (!settings.has(section + setting.group(1))) {
                    settings.put(section + setting.group(1), inList ? "" : setting.group(2), line.offset());
                }
            }
        }
        return settings;
    }

    /** Its versions keep the gradient in three ways. None if the file only names one. */
    Optional<Palette> palette() {
        if (GimpGradient.recognises(source)) {
            return Optional.of(
                    new Palette(source.title(), GimpGradient.read(source).stops()));
        }
        List<Palette.Stop> listed = LISTED_COLOR
                .matcher(source.text())
                .results()
                .limit(Palette.MAX_STOPS + 1)
                .map(stop -> source.at(
                        stop.start(),
                        () -> new Palette.Stop(Numbers.real(stop.group(1)), Numbers.color(stop.group(2)))))
                .toList();
        if (!listed.isEmpty()) {
            return Optional.of(source.at(0, () -> new Palette(source.title(), listed)));
        }
        Settings settings = settings();
        // The first of these colours is the inside's.
        return settings.read(
                settings.has("colors.colordata") ? "colors.colordata" : "colorizer.colordata",
                Optional.empty(),
                digits -> Optional.of(Palette.cycle(
                        source.title(),
                        COLOR.matcher(digits)
                                .results()
                                .skip(1)
                                .limit(Palette.MAX_STOPS + 1)
                                .map(MatchResult::group)
                                .mapToInt(Numbers::color)
                                .toArray())));
    }
}
