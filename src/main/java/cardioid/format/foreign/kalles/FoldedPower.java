package cardioid.format.foreign.kalles;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.Typed;
import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import cardioid.model.view.PlanePoint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes one step of a hybrid as formula text. The step is given as operations on a value that starts as z: folds,
 * reflections, powers and factors, in any order. They are gathered into one expression as far as they can be, so that a
 * plain power of z comes out as that.
 */
final class FoldedPower {
    private static final int MAX_POWER = 1024;

    private final List<String> statements = new ArrayList<>();

    // The value in hand is factor·(z, folded and then negated)^power.
    private boolean absX;
    private boolean absY;
    private boolean negX;
    private boolean negY;
    private long power = 1;
    private String factor = "";

    /** If the stored value is a power of the same folded z as the value in hand, that power. Otherwise 0. */
    private long storedPower = 1;

    private String stored = "z";
    /** Where among the statements the stored value has to be assigned, if it is needed. */
    private int storedAt;

    /** Any of absx, absy, negx, negy, sqr, store, mul and rot{degrees}. */
    void apply(String opcode) {
        switch (opcode) {
            case "absx", "absy", "negx", "negy" -> reflect(opcode);
            case "sqr" -> raise(2);
            case "store" -> {
                stored = expression();
                storedAt = statements.size();
                storedPower = factor.isEmpty() ? power : 0;
            }
            case "mul" -> multiplyByStored();
            default -> {
                if (!opcode.matches("rot\\{.*}")) {
                    throw Import.unsupported("the opcode " + InvalidInputException.quote(opcode));
                }
                double degrees = Numbers.real(opcode.substring(4, opcode.length() - 1)) % 1e6;
                // Fraktaler 3 works its angles out in floats. A deep view shows any difference, so round as it does.
                float radians = (float) degrees * (float) Math.PI / 180;
                scale(new PlanePoint(new BigDecimal((float) StrictMath.cos(radians)), new BigDecimal((float)
                        StrictMath.sin(radians))));
            }
        }
    }

    private void reflect(String opcode) {
        if (power != 1 || !factor.isEmpty()) {
            settle();
        }
        storedPower = 0;
        boolean folds = opcode.startsWith("abs");
        if (opcode.endsWith("x")) {
            absX |= folds;
            negX = !folds && !negX;
        } else {
            absY |= folds;
            negY = !folds && !negY;
        }
    }

    void raise(int exponent) {
        if (!factor.isEmpty()) {
            settle();
        }
        power *= exponent;
        if (power < 0 || power > MAX_POWER) {
            throw Import.unsupported("a formula of power " + power);
        }
    }

    private void multiplyByStored() {
        if (storedPower > 0) {
            power += storedPower;
            raise(1);
            return;
        }
        if (!stored.equals("w")) {
            statements.add(storedAt, "w = " + stored);
            stored = "w";
        }
        factor += "w ";
    }

    void scale(PlanePoint by) {
        factor += by.equals(PlanePoint.of("1", "0")) ? "" : Typed.number(by) + " * ";
    }

    /** Makes the value in hand the new z. */
    private void settle() {
        statements.add("z = " + expression());
        absX = false;
        absY = false;
        negX = false;
        negY = false;
        power = 1;
        factor = "";
        storedPower = 0;
    }

    /** The value in hand, in terms of the z that the statements so far have left. */
    String expression() {
        String folded = absX && absY ? "fold(z)" : absX ? "(|re(z)| + i im(z))" : absY ? "(re(z) + i |im(z)|)" : "z";
        String base = negX == negY ? folded : folded.startsWith("(") ? "conj" + folded : "conj(" + folded + ")";
        return (negX && power % 2 == 1 ? "-" : "") + factor + base + (power == 1 ? "" : "^" + power);
    }

    /** The whole step: the statements so far, and then the value in hand plus c. */
    String step() {
        return Stream.concat(statements.stream(), Stream.of(expression() + " + c"))
                .collect(Collectors.joining("\n"));
    }
}
