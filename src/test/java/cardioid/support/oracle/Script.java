package cardioid.support.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A formula's statements, sorted by when they run. */
final class Script {
    private static final BigDecimal ESCAPE_NORM = BigDecimal.valueOf(256 * 256);

    /** The name under which the stop tests find z as it was before the step. No text can use it. */
    static final String Z_BEFORE = "z before";

    record Assignment(String name, Parser.Term value) {}

    /** A test that ends the orbit when its measure passes the threshold. The measure of a size is its square. */
    record Stop(Parser.Term measure, Parser.Term threshold, boolean falls) {
        boolean isPassedBy(Complex measured, Map<String, Complex> names) {
            return measured.re().minus(threshold.at(names).re()).signum() == (falls ? -1 : 1);
        }
    }

    private final int bits;

    final List<Assignment> parameters = new ArrayList<>();
    final List<Assignment> starts = new ArrayList<>();

    /** The steps that take turns. Only a hybrid has several. */
    final List<List<Assignment>> phases = new ArrayList<>(List.of(new ArrayList<>()));

    final List<Stop> stops = new ArrayList<>();

    Script(String text, int bits) {
        this.bits = bits;
        for (String statement :
                text.toLowerCase(Locale.ROOT).replaceAll("#.*", "").split("[;\n]", -1)) {
            Parser parser = new Parser(statement, bits);
            if (parser.skip("param")) {
                readAssignments(parser, parameters);
            } else if (parser.skip("start")) {
                readAssignments(parser, starts);
            } else if (parser.skip("next")) {
                phases.add(new ArrayList<>());
            } else if (parser.skip("stop")) {
                parser.expect("when");
                do {
                    stops.add(readStop(parser));
                } while (parser.skip("or"));
            } else if (!parser.isAtEnd()) {
                readAssignments(parser, phases.get(phases.size() - 1));
            }
            if (!parser.isAtEnd()) {
                throw new IllegalArgumentException("cannot read all of " + statement);
            }
        }
    }

    Stop escaping(BigDecimal norm) {
        return new Stop(names -> Complex.of(names.get("z").norm()), constant(norm), false);
    }

    /** A move that is less than 1e-6 when it is multiplied by the factor. */
    Stop converging(BigDecimal factor) {
        Parser.Term move = names -> names.get("z").minus(names.get(Z_BEFORE));
        return new Stop(
                move.with(Complex::times, constant(factor)).then(scaled -> Complex.of(scaled.norm())),
                constant(new BigDecimal("1e-12")),
                true);
    }

    private Parser.Term constant(BigDecimal value) {
        Complex number = Complex.of(value, BigDecimal.ZERO, bits);
        return names -> number;
    }

    private static void readAssignments(Parser parser, List<Assignment> into) {
        do {
            into.add(new Assignment(parser.target(), parser.sum()));
        } while (parser.skip(","));
    }

    private Stop readStop(Parser parser) {
        if (parser.skip("escaping")) {
            return escaping(ESCAPE_NORM);
        }
        if (parser.skip("converging")) {
            return converging(BigDecimal.ONE);
        }
        if (parser.skip("|")) {
            Parser.Term norm = parser.enclosed(true).then(size -> size.toThe(2));
            boolean falls = parser.skip("<");
            if (!falls) {
                parser.expect(">");
            }
            return new Stop(norm, parser.sum().then(size -> size.toThe(2)), falls);
        }
        Parser.Term measure = parser.sum();
        parser.expect(">");
        return new Stop(measure, parser.sum(), false);
    }
}
