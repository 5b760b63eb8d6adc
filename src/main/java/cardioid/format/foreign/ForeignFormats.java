package cardioid.format.foreign;

import cardioid.format.text.Entry;
import cardioid.format.text.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells other programs' formats apart by their content. */
public final class ForeignFormats {
    /** ManpWIN uses Fractint's extension for a line of command-line switches. */
    private static final Pattern MANPWIN =
            Pattern.compile("(?imd)^[ \\t]*+-c[-+]?\\d[^,\\n]{0,500}+,[^\\n]{0,1000}-[ti]\\d");

    private ForeignFormats() {}

    /**
     * The entries of the text, or none if it is in no format that we know.
     *
     * @param file where it came from, beside which the files that it names are looked for first
     */
    public static List<Entry> read(SourceText source, @Nullable Path file, Library library) {
        if (FractintFrm.isNamedSo(source)) {
            return FractintFrm.read(source);
        }
        if (GimpGradient.recognises(source)) {
            return List.of(new Entry.Colors(source.title(), () -> GimpGradient.read(source)));
        }
        if (Fraktaler3.recognises(source)) {
            return List.of(new Fraktaler3(source));
        }
        if (RustFractal.recognises(source)) {
            return List.of(new RustFractal(source));
        }
        // A title such as "Zoom: 20" looks like one of its lines, so a single one counts only if nothing else fits.
        long kallesLines = KallesFraktaler.tellingLines(source);
        if (kallesLines > 1) {
            return List.of(KallesFraktaler.read(source));
        }
        List<Entry> entries = withBlocks(source, file, library);
        if (!entries.isEmpty()) {
            return entries;
        }
        if (Xaos.recognises(source)) {
            return List.of(new Xaos(source));
        }
        if (source.contains(MANPWIN)) {
            throw source.fault("this is ManpWIN's parameter syntax, not Fractint's, and Cardioid does not read it");
        }
        if (FractintMap.recognises(source)) {
            return List.of(new Entry.Colors(source.title(), () -> FractintMap.read(source)));
        }
        return kallesLines > 0 ? List.of(KallesFraktaler.read(source)) : List.of();
    }

    /** The formats whose entries stand between braces. */
    private static List<Entry> withBlocks(SourceText source, @Nullable Path file, Library library) {
        if (UltraFractalLocation.recognises(source)) {
            return UltraFractalLocation.read(source);
        }
        if (UltraFractalGradient.recognises(source)) {
            return UltraFractalGradient.read(source);
        }
        List<Entry> locations = FractintPar.recognises(source) ? FractintPar.read(source, file, library) : List.of();
        return locations.isEmpty() && FractintFrm.recognises(source) ? FractintFrm.read(source) : locations;
    }
}
