package cardioid.formula.code;

import cardioid.math.Fma;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The five instructions of z² + c as one loop, which the JIT vectorises. It stands in for the interpreter. */
public final class QuadraticLoop implements LaneLoop {
    private final Instruction re;
    private final Instruction im;

    private QuadraticLoop(Instruction re, Instruction im) {
        this.re = re;
        this.im = im;
    }

    /** Null unless the routine is exactly those instructions, so the bits are the same. */
    public static @Nullable LaneLoop of(Routine routine) {
        List<Instruction> body = routine.body;
        if (body.size() != 5) {
            return null;
        }
        Instruction re = body.get(3);
        Instruction im = body.get(4);
        int x = re.target;
        int y = im.target;
        boolean matches = is(body.get(0), Primitive.ADD, x, y)
                && is(body.get(1), Primitive.SUBTRACT, x, y)
                && is(body.get(2), Primitive.ADD, x, x)
                && is(re, Primitive.ADD_PRODUCT, body.get(0).target, body.get(1).target)
                && is(im, Primitive.ADD_PRODUCT, y, body.get(2).target);
        return matches && isAddend(re.c, x, y, routine) && isAddend(im.c, x, y, routine) && (re.c < 0) == (im.c < 0)
                ? new QuadraticLoop(re, im)
                : null;
    }

    private static boolean is(Instruction instruction, Primitive op, int a, int b) {
        return instruction.op == op && instruction.a == a && instruction.b == b;
    }

    private static boolean isAddend(int slot, int x, int y, Routine routine) {
        return slot != x && slot != y && slot < routine.laneRows;
    }

    @Override
    public void run(double[][] rows, double[] uniforms, int from, int to, int times) {
        for (int time = 0; time < times; time++) {
            if (re.c < 0) {
                step(rows[re.target], rows[im.target], uniforms[~re.c], uniforms[~im.c], from, to);
            } else {
                step(rows[re.target], rows[im.target], rows[re.c], rows[im.c], from, to);
            }
        }
    }

    private static void step(double[] x, double[] y, double[] cx, double[] cy, int from, int to) {
        for (int i = from; i < to; i++) {
            double re = x[i];
            double im = y[i];
            x[i] = Fma.fma(re + im, re - im, cx[i]);
            y[i] = Fma.fma(re + re, im, cy[i]);
        }
    }

    private static void step(double[] x, double[] y, double cx, double cy, int from, int to) {
        for (int i = from; i < to; i++) {
            double re = x[i];
            double im = y[i];
            x[i] = Fma.fma(re + im, re - im, cx);
            y[i] = Fma.fma(re + re, im, cy);
        }
    }
}
