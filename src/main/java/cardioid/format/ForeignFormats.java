package cardioid.format;

import cardioid.format.foreign.deepzoom.DeepDrill;
import cardioid.format.foreign.deepzoom.RustFractal;
import cardioid.format.foreign.fractint.FractintFrm;
import cardioid.format.foreign.fractint.FractintPar;
import cardioid.format.foreign.fractint.Library;
import cardioid.format.foreign.gnofract.Gnofract;
import cardioid.format.foreign.gnofract.GnofractFile;
import cardioid.format.foreign.kalles.Fraktaler3;
import cardioid.format.foreign.kalles.KallesFraktaler;
import cardioid.format.foreign.palette.ColorTable;
import cardioid.format.foreign.palette.GimpGradient;
import cardioid.format.foreign.palette.GmtPalette;
import cardioid.format.foreign.ultrafractal.UltraFractalFormula;
import cardioid.format.foreign.ultrafractal.UltraFractalGradient;
import cardioid.format.foreign.ultrafractal.UltraFractalLocation;
import cardioid.format.foreign.xaos.Xaos;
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
            return formulas(source);
        }
        if (Gnofract.recognises(source)) {
            return List.of(new Gnofract(GnofractFile.unpacked(source)));
        }
        if (GimpGradient.recognises(source)) {
            return List.of(GimpGradient.entry(source));
        }
        if (DeepDrill.recognises(source)) {
            return List.of(new DeepDrill(source));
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
        List<Entry> table = colorTable(source);
        return table.isEmpty() && kallesLines > 0 ? List.of(KallesFraktaler.read(source)) : table;
    }

    private static List<Entry> colorTable(SourceText source) {
        if (GmtPalette.recognises(source)) {
            return List.of(new Entry.Colors(source.title(), () -> GmtPalette.read(source)));
        }
        return ColorTable.read(source);
    }

    private static List<Entry> formulas(SourceText source) {
        List<Entry> mixed = UltraFractalFormula.read(source);
        return mixed.isEmpty() ? FractintFrm.read(source) : mixed;
    }

    /** The formats whose entries stand between braces. */
    private static List<Entry> withBlocks(SourceText source, @Nullable Path file, Library library) {
        if (UltraFractalLocation.recognises(source)) {
            return UltraFractalLocation.read(source);
        }
        List<Entry> gradients = UltraFractalGradient.recognises(source) ? UltraFractalGradient.read(source) : List.of();
        if (!gradients.isEmpty()) {
            return gradients;
        }
        // The defaults of Ultra Fractal's formulas look like the settings of Fractint's locations.
        List<Entry> locations = !FractintPar.recognises(source)
                ? List.of()
                : FractintPar.read(source, file, library).stream()
                        .filter(entry ->
                                !(entry instanceof FractintPar par && UltraFractalFormula.isWrittenIn(par.block())))
                        .toList();
        if (!locations.isEmpty()) {
            return locations;
        }
        return FractintFrm.recognises(source) ? formulas(source) : UltraFractalFormula.read(source);
    }
}
