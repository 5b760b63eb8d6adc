package cardioid.formula.code;

import java.util.Arrays;

/**
 * One primitive, on numbered slots. A slot of 0 or more is a row with a double for each lane. A negative one, ~k, is
 * the uniform k.
 */
public final class Instruction {
    public final Primitive op;
    public final int target;

    // Operands beyond the primitive's arity repeat the last.
    final int a;
    final int b;
    final int c;
    final int d;

    Instruction(Primitive op, int target, int... operands) {
        this.op = op;
        this.target = target;
        a = operands[0];
        b = operands[Math.min(1, operands.length - 1)];
        c = operands[Math.min(2, operands.length - 1)];
        d = operands[operands.length - 1];
    }

    public int[] operands() {
        return Arrays.copyOf(new int[] {a, b, c, d}, op.arity());
    }

    /** For example "r4 = ADD_PRODUCT r0 u2 r1". */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(name(target)).append(" = ").append(op);
        for (int operand : operands()) {
            text.append(' ').append(name(operand));
        }
        return text.toString();
    }

    private static String name(int slot) {
        return slot < 0 ? "u" + ~slot : "r" + slot;
    }
}
