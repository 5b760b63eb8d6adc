package cardioid.format.foreign.kalles;

import cardioid.format.foreign.Typed;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a hybrid as a formula: several steps that take turns, each repeated so many times. */
final class Hybrid {
    /** Up to this many turns are written out. More would be hard to read, and get a counter. */
    private static final int MAX_WRITTEN_OUT = 16;

    record Stanza(String step, int repeats) {}

    private Hybrid() {}

    /** @param loopStart the index of the stanza to go back to after the last */
    static Formula of(List<Stanza> stanzas, int loopStart) {
        if (loopStart < 0 || loopStart >= stanzas.size() || stanzas.stream().anyMatch(each -> each.repeats < 1)) {
            throw new InvalidInputException("a hybrid must take each of its steps, and loop back to one of them");
        }
        if (stanzas.stream().map(Stanza::step).distinct().count() == 1) {
            return Typed.fromZero("", stanzas.get(0).step);
        }
        long turns = stanzas.stream().mapToLong(Stanza::repeats).sum();
        if (loopStart == 0 && turns <= MAX_WRITTEN_OUT) {
            return Typed.fromZero(
                    "Hybrid",
                    stanzas.stream()
                            .flatMap(each -> Collections.nCopies(each.repeats, each.step).stream())
                            .collect(Collectors.joining("\nnext\n")));
        }
        StringBuilder text = new StringBuilder();
        long taken = 0;
        for (Stanza stanza : stanzas) {
            taken += stanza.repeats;
            text.append(text.isEmpty() ? "if" : "else if").append(" turn < " + taken + " then\n" + stanza.step + "\n");
        }
        long loopTurn =
                stanzas.stream().limit(loopStart).mapToLong(Stanza::repeats).sum();
        return Typed.fromZero(
                "Hybrid", text + "end\nturn = if turn < " + (turns - 1) + " then turn + 1 else " + loopTurn);
    }
}
