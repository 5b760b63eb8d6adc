package cardioid.format.foreign.gnofract;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.Settings;
import cardioid.format.foreign.Typed;
import cardioid.format.foreign.ViewMatrix;
import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.Resources;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads a Gnofract 4D .fct location. Its picture is a plane in the space of c = x + yi and z₀ = z + wi. We have the
 * planes on which only one of the two varies: a Mandelbrot set or a Julia set.
 */
public record Gnofract(GnofractFile file) implements Entry {
    private static final Pattern SIGNATURE = Pattern.compile("(?im)^\\h*+gnofract4d\\h++parameter\\h++file");
    private static final Map<String, String> TYPES = Resources.sections(Gnofract.class, "gnofract-types.txt");

    /** The colouring, which has a notice of its own, the ways of saving time, and tests of escape like ours. */
    private static final Pattern HARMLESS = Pattern.compile("(?is)(?:inner|outer|colors|colorizer|antialias|period).*|"
            + "(?:function\\.)?(?:_\\w++|formulafile|bailout)=.*|(?:function\\.)?bailfunc=(?:0|cmag)");

    private static final String AXES = "xyzw";

    /** The angles, in radians and in the order in which they apply. */
    private static final List<String> TURNS = List.of("xy", "xz", "xw", "yz", "yw", "zw");

    /** Files give a right angle to as few as five digits. */
    private static final double UNNOTICED = 1e-4;

    public static boolean recognises(SourceText source) {
        return source.contains(SIGNATURE);
    }

    @Override
    public String name() {
        return file.source().title();
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        Settings settings = file.settings();
        String type = settings.text("function.function", "Mandelbrot");
        Optional<String> text = TYPES.entrySet().stream()
                .filter(known -> known.getKey().equalsIgnoreCase(type.replaceAll("\\h+", " ")))
                .map(Map.Entry::getValue)
                .findFirst()
                .filter(found ->
                        settings.text("function.formulafile", "gf4d.frm").matches("(?is).*gf4d\\.frm"));
        if (text.isEmpty() || settings.has("function.formula")) {
            return colorsOnly("the formula " + InvalidInputException.quote(type), current, size);
        }
        double[] right = turned(settings, new double[] {1, 0, 0, 0});
        double[] up = turned(settings, new double[] {0, 1, 0, 0});
        boolean isJulia = isFixed(0, right, up);
        if (!isJulia && !isFixed(2, right, up)) {
            return colorsOnly("a plane on which both c and the start vary", current, size);
        }
        Import scene = new Import(current, size);
        PlanePoint c = point(settings, "x", "y");
        PlanePoint start = point(settings, "z", "w");
        Formula formula = formula(settings, type, text.get());
        scene.formula = file.source().at(0, () -> isJulia ? formula.withJulia(c) : formula.withStart(start));
        scene.view = file.source().at(0, () -> scene.view.withCentre(isJulia ? start : c));
        scene.view = scene.view.withWidth(BigDecimal.valueOf(4));
        settings.ifPresent("size", width -> scene.view = scene.view.withWidth(Numbers.decimal(width)));
        int re = isJulia ? 2 : 0;
        scene.setMatrix(new ViewMatrix(right[re], right[re + 1], up[re], up[re + 1])
                .times(ViewMatrix.scale(1, isUpsideDown(settings) ? -1 : 1)));
        scene.iterations = Iterations.AUTO;
        settings.ifPresent("maxiter", limit -> scene.setLimit(Numbers.whole(limit)));
        Optional<Palette> palette = palette();
        palette.ifPresent(scene::setPalette);
        scene.passOver(palette.isPresent() ? "the colouring, apart from its gradient" : "the colouring");
        return scene.finish(settings.unread(HARMLESS));
    }

    private Opened colorsOnly(String lacking, Scene current, ImageSize size) {
        Palette palette = palette().orElseThrow(() -> file.source().fault(Import.unsupportedText(lacking)));
        return Import.colorsOnly(name(), palette, lacking).open(current, size);
    }

    private static Formula formula(Settings settings, String type, String section) {
        String[] lines = section.split("\n", 2);
        String step = lines[1];
        for (String usual : lines[0].equals("-") ? List.<String>of() : List.of(lines[0].split(" "))) {
            String[] parameter = usual.split("=", 2);
            // Early versions keep the bailout outside the section.
            PlanePoint early = settings.read(parameter[0], Numbers.complex(parameter[1]), Numbers::complex);
            PlanePoint value = settings.read("function." + parameter[0], early, Numbers::complex);
            step = step.replace("@" + parameter[0], Typed.number(value));
        }
        return Typed.fromZero(type, step);
    }

    private static PlanePoint point(Settings settings, String re, String im) {
        return new PlanePoint(
                settings.read(re, BigDecimal.ZERO, Numbers::decimal),
                settings.read(im, BigDecimal.ZERO, Numbers::decimal));
    }

    /** Turns a direction of the picture into that space. */
    private static double[] turned(Settings settings, double[] direction) {
        for (String turn : TURNS) {
            int first = AXES.indexOf(turn.charAt(0));
            int second = AXES.indexOf(turn.charAt(1));
            // Between neighbouring axes the angle runs the other way.
            double angle = settings.real(turn, 0) * (second == first + 1 ? -1 : 1);
            double along = direction[first];
            direction[first] = along * StrictMath.cos(angle) - direction[second] * StrictMath.sin(angle);
            direction[second] = along * StrictMath.sin(angle) + direction[second] * StrictMath.cos(angle);
        }
        return direction;
    }

    /** Whether the picture's directions have no part along this axis or the next. */
    private static boolean isFixed(int axis, double[] right, double[] up) {
        return Math.abs(right[axis]) + Math.abs(right[axis + 1]) + Math.abs(up[axis]) + Math.abs(up[axis + 1])
                < UNNOTICED;
    }

    /** Before version 2 the imaginary axis always pointed down. */
    private static boolean isUpsideDown(Settings settings) {
        boolean isEarly = settings.text("version", "").matches("[01]\\..*");
        return settings.read("yflip", isEarly, flag -> flag.matches("(?i)1|true"));
    }

    @Override
    public Optional<Palette> palette() {
        return file.palette();
    }
}
