package cardioid.formula.notation;

import cardioid.formula.notation.Clause.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads the functions that a text defines. One that is called is written out there, and any other is the step. */
final class Definitions {
    private Definitions() {}

    /** @param remarks hears each guess */
    static List<Clause> rewrite(List<Clause> all, Consumer<String> remarks) {
        List<Clause> clauses = all;
        for (int i = clauses.size() - 1; i >= 0; i--) {
            if (clauses.get(i).left() instanceof LeftSide.Function function) {
                List<Clause> others = new ArrayList<>(clauses);
                List<Piece> body = others.remove(i).right();
                if (others.stream().anyMatch(other -> mentions(other.right(), function))) {
                    Words words = Words.of(clauses);
                    clauses = Clause.eachRight(others, row -> writtenOut(row, function, body, words));
                    Piece.checkedSize(clauses.stream()
                            .flatMap(clause -> clause.right().stream())
                            .toList());
                }
            }
        }
        for (int i = 0; i < clauses.size(); i++) {
            if (clauses.get(i).left() instanceof LeftSide.Function function) {
                refuseSecondStep(clauses, i);
                clauses = asStep(clauses, i, function, remarks);
            }
        }
        return clauses;
    }

    /** Letter case counts here, since E(z) = e^z is a usual name. */
    private static boolean mentions(List<Piece> row, LeftSide.Function function) {
        return Pieces.all(row).stream().anyMatch(piece -> piece.isWord() && piece.text.equals(function.name().text));
    }

    private static List<Piece> writtenOut(List<Piece> row, LeftSide.Function function, List<Piece> body, Words words) {
        return Cursor.rewriteEachLevel(row, cursor -> {
            Piece piece = cursor.take();
            if (!piece.isWord() || !piece.text.equals(function.name().text)) {
                cursor.put(piece);
                return;
            }
            if (cursor.peek().is("'")) {
                throw cursor.peek().fault(Names.NO_DERIVATIVES);
            }
            List<List<Piece>> values =
                    cursor.peek().isGroup() ? Pieces.split(cursor.take().inner, ",", ";") : List.of();
            if (values.size() != function.arguments().size() || values.contains(List.<Piece>of())) {
                throw piece.fault(Remarks.quote(piece.text) + " needs a value in brackets for each of its letters");
            }
            Map<String, List<Piece>> replacements = new HashMap<>();
            for (int i = 0; i < values.size(); i++) {
                replacements.put(function.arguments().get(i).name, values.get(i));
            }
            cursor.put(Pieces.asOne(words.replace(body, replacements)).spaced(piece.followsSpace));
        });
    }

    /** Two would be taken one after the other, which nobody means. The statements of a "def" follow its heading. */
    private static void refuseSecondStep(List<Clause> clauses, int index) {
        List<Piece> body = clauses.get(index).right();
        boolean isDef = body.size() > 2 && body.get(1).is("=");
        for (int i = index + 1;
                i < clauses.size() && !isDef && !clauses.get(i).right().get(0).is("next");
                i++) {
            Clause other = clauses.get(i);
            boolean isStep = other.left() instanceof LeftSide.Function
                    || other.left() instanceof LeftSide.Term
                    || (other.target().equals("z")
                            && !Conditions.isTest(other)
                            && Words.of(clauses).namesIn(other.right()).contains("z"));
            if (isStep) {
                throw Pieces.fault(
                        other.right(),
                        "this is a second rule for z; keep one, or put 'next' between them to take turns");
            }
        }
    }

    private static List<Clause> asStep(
            List<Clause> all, int index, LeftSide.Function function, Consumer<String> remarks) {
        List<Piece> body = all.get(index).right();
        List<Piece> arguments = function.arguments();
        if (mentions(body, function)) {
            throw function.name().fault("a function cannot call itself; write only one step, such as z^2 + c");
        }
        List<Clause> clauses = new ArrayList<>(all);
        clauses.remove(index);
        List<List<Piece>> values = Pieces.split(Pieces.unbracketed(body), ",");
        if (values.size() > 1 && values.size() == arguments.size() && !values.contains(List.<Piece>of())) {
            for (int i = 0; i < values.size(); i++) {
                LeftSide next = new LeftSide.Term(arguments.get(i), "", 1, false);
                clauses.add(index + i, new Clause(Kind.STEP, next, values.get(i)));
            }
            return clauses;
        }
        Piece variable =
                arguments.stream().filter(it -> it.name.equals("z")).findFirst().orElse(arguments.get(0));
        clauses.add(index, new Clause(Kind.STEP, null, body));
        // The body of a "def" may start with a statement.
        if (body.size() > 2 && body.get(0).isBareWord() && body.get(1).is("=")) {
            clauses.set(index, Clause.setting(Kind.STEP, body.get(0), Pieces.from(body, 2)));
        }
        List<Clause> renamed = Variable.renamed(clauses, variable, remarks);
        Words words = Words.of(renamed);
        Piece second = arguments.size() == 2 ? arguments.get(1 - arguments.indexOf(variable)) : variable;
        // An n or a d is a degree.
        if (second != variable
                && !second.is("n", "d")
                && !words.isDefined(second.name)
                && !words.readIn(renamed).contains("c")) {
            remarks.accept(Remarks.quote(second.text) + " is read as the pixel c");
            return Clause.eachRight(
                    renamed, row -> words.replace(row, Map.of(second.name, List.of(second.asWord("c")))));
        }
        return renamed;
    }
}
