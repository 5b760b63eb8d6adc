package cardioid.formula.fused;

import cardioid.formula.code.Instruction;
import cardioid.formula.code.LaneLoop;
import cardioid.formula.code.Primitive;
import cardioid.formula.code.Routine;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes a segment as a {@link LaneLoop}. Nothing of a formula's text gets in: only primitives and the numbers of
 * slots.
 *
 * <pre>
 * for (lane = from; lane &lt; to; lane += copies * width) {
 *     load the rows;  repeat so many times { the instructions, for each copy };  store the rows
 * }
 * </pre>
 */
final class Emitter {
    private static final String PACKAGE = "jdk/incubator/vector/";
    private static final String DOUBLES = PACKAGE + "DoubleVector";
    private static final String LONGS = PACKAGE + "LongVector";
    private static final String OPERATORS = PACKAGE + "VectorOperators";
    private static final String DOUBLES_TYPE = "L" + DOUBLES + ";";
    private static final String LONGS_TYPE = "L" + LONGS + ";";
    private static final String VECTOR_TYPE = "L" + PACKAGE + "Vector;";
    private static final String MASK_TYPE = "L" + PACKAGE + "VectorMask;";
    private static final Set<Primitive> CHOICES =
            Set.of(Primitive.CLAMP, Primitive.SATURATE, Primitive.IF_LESS, Primitive.IF_AT_MOST, Primitive.IF_EQUAL);
    private static final String SPECIES_TYPE = "L" + PACKAGE + "VectorSpecies;";

    // The local variables of run(), which start with its parameters.
    private static final int ROWS = 1;
    private static final int UNIFORMS = 2;
    private static final int LANE = 3;
    private static final int TO = 4;
    private static final int TIMES = 5;
    private static final int TIME = 6;

    private final Segment segment;
    private final int width;
    private final MethodVisitor method;

    /** The local variables that follow those, by slot and copy. Copy −1 is a row's array. */
    private final Map<List<Integer>, Integer> locals = new HashMap<>();

    private Emitter(Segment segment, int width, MethodVisitor method) {
        this.segment = segment;
        this.width = width;
        this.method = method;
    }

    /** The class is hidden, so it is unloaded once the loop is dropped. */
    static LaneLoop define(Segment segment, int width) throws ReflectiveOperationException {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String name = Emitter.class.getPackageName().replace('.', '/') + "/FusedLoop";
        String object = Type.getInternalName(Object.class);
        writer.visit(
                Opcodes.V17, Opcodes.ACC_FINAL, name, null, object, new String[] {Type.getInternalName(LaneLoop.class)
                });
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, object, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        new Emitter(segment, width, writer.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[D[DIII)V", null, null)).run();
        return MethodHandles.lookup()
                .defineHiddenClass(writer.toByteArray(), true)
                .lookupClass()
                .asSubclass(LaneLoop.class)
                .getDeclaredConstructor()
                .newInstance();
    }

    private int local(int slot, int copy) {
        return locals.computeIfAbsent(List.of(slot, slot < 0 ? 0 : copy), key -> TIME + 1 + locals.size());
    }

    private void run() {
        Set<Integer> rows = new TreeSet<>(segment.loaded());
        rows.addAll(segment.stored());
        for (int row : rows) {
            element(ROWS, row, Opcodes.AALOAD);
            method.visitVarInsn(Opcodes.ASTORE, local(row, -1));
        }
        for (int uniform : segment.uniforms()) {
            species();
            element(UNIFORMS, ~uniform, Opcodes.DALOAD);
            method.visitMethodInsn(
                    Opcodes.INVOKESTATIC, DOUBLES, "broadcast", "(" + SPECIES_TYPE + "D)" + DOUBLES_TYPE, false);
            method.visitVarInsn(Opcodes.ASTORE, local(uniform, 0));
        }
        loop(LANE, TO, segment.copies() * width, () -> {
            forEachCopy(copy -> segment.loaded().forEach(row -> load(row, copy)));
            Runnable once = () -> forEachCopy(copy -> segment.body().forEach(instruction -> emit(instruction, copy)));
            if (segment.repeats()) {
                method.visitInsn(Opcodes.ICONST_0);
                method.visitVarInsn(Opcodes.ISTORE, TIME);
                loop(TIME, TIMES, 1, once);
            } else {
                once.run();
            }
            forEachCopy(copy -> segment.stored().forEach(row -> store(row, copy)));
        });
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
    }

    private void forEachCopy(IntConsumer action) {
        IntStream.range(0, segment.copies()).forEach(action);
    }

    private void loop(int counter, int bound, int stride, Runnable body) {
        Label test = new Label();
        Label end = new Label();
        method.visitLabel(test);
        method.visitVarInsn(Opcodes.ILOAD, counter);
        method.visitVarInsn(Opcodes.ILOAD, bound);
        method.visitJumpInsn(Opcodes.IF_ICMPGE, end);
        body.run();
        method.visitIincInsn(counter, stride);
        method.visitJumpInsn(Opcodes.GOTO, test);
        method.visitLabel(end);
    }

    private void element(int array, int index, int opcode) {
        method.visitVarInsn(Opcodes.ALOAD, array);
        method.visitLdcInsn(index);
        method.visitInsn(opcode);
    }

    private void species() {
        method.visitFieldInsn(Opcodes.GETSTATIC, DOUBLES, "SPECIES_PREFERRED", SPECIES_TYPE);
    }

    private void place(int row, int copy) {
        method.visitVarInsn(Opcodes.ALOAD, local(row, -1));
        method.visitVarInsn(Opcodes.ILOAD, LANE);
        method.visitLdcInsn(copy * width);
        method.visitInsn(Opcodes.IADD);
    }

    private void load(int row, int copy) {
        species();
        place(row, copy);
        method.visitMethodInsn(
                Opcodes.INVOKESTATIC, DOUBLES, "fromArray", "(" + SPECIES_TYPE + "[DI)" + DOUBLES_TYPE, false);
        method.visitVarInsn(Opcodes.ASTORE, local(row, copy));
    }

    private void store(int row, int copy) {
        method.visitVarInsn(Opcodes.ALOAD, local(row, copy));
        place(row, copy);
        call(DOUBLES, "intoArray", "[DI", "V");
    }

    private void call(String owner, String name, String parameters, String result) {
        method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner, name, "(" + parameters + ")" + result, false);
    }

    /** Whether any instruction is written with {@link #blend}. */
    static boolean needsMasks(Routine routine) {
        for (Instruction instruction : routine.body) {
            if (CHOICES.contains(instruction.op)) {
                return true;
            }
        }
        return false;
    }

    private void emit(Instruction instruction, int copy) {
        int[] operands = instruction.operands();
        IntConsumer push = index -> method.visitVarInsn(Opcodes.ALOAD, local(operands[index], copy));
        // A choice starts from its "otherwise" operand and blends the other in. All else starts from its first.
        push.accept(operands.length == 4 ? 3 : 0);
        switch (instruction.op) {
            case COPY -> {}
            case ADD -> lanewise("add", 1, push);
            case SUBTRACT -> lanewise("sub", 1, push);
            case MULTIPLY -> lanewise("mul", 1, push);
            case DIVIDE -> lanewise("div", 1, push);
            case ADD_PRODUCT -> lanewise("fma", 2, push);
            case SUBTRACT_PRODUCT -> {
                lanewise("neg", 0, push);
                lanewise("fma", 2, push);
            }
            case NEGATE -> lanewise("neg", 0, push);
            case ABS -> lanewise("abs", 0, push);
            case SQRT -> lanewise("sqrt", 0, push);
            case MIN -> lanewise("min", 1, push);
            case MAX -> lanewise("max", 1, push);
            case CLAMP, SATURATE -> {
                blend(1, 0, "LT", 1, push);
                blend(2, 2, "LT", 0, push);
            }
            case IF_LESS -> blend(2, 0, "LT", 1, push);
            case IF_AT_MOST -> blend(2, 0, "LE", 1, push);
            case IF_EQUAL -> blend(2, 0, "EQ", 1, push);
            case TWO_TO_THE -> twoToThe();
            case EXPONENT -> {
                lanewise("abs", 0, push);
                exponent();
            }
            case LOOKUP -> throw new IllegalArgumentException("a lookup runs its table's own loop");
        }
        method.visitVarInsn(Opcodes.ASTORE, local(instruction.target, copy));
    }

    /** The first operand is on the stack, and so many more follow. */
    private void lanewise(String name, int others, IntConsumer push) {
        IntStream.rangeClosed(1, others).forEach(push);
        call(DOUBLES, name, VECTOR_TYPE.repeat(others), DOUBLES_TYPE);
    }

    /** Replaces what is on the stack with the chosen operand, in the lanes where the other two compare so. */
    private void blend(int chosen, int left, String comparison, int right, IntConsumer push) {
        String type = "L" + OPERATORS + "$Comparison;";
        push.accept(chosen);
        push.accept(left);
        method.visitFieldInsn(Opcodes.GETSTATIC, OPERATORS, comparison, type);
        push.accept(right);
        call(DOUBLES, "compare", type + VECTOR_TYPE, MASK_TYPE);
        call(DOUBLES, "blend", VECTOR_TYPE + MASK_TYPE, DOUBLES_TYPE);
    }

    private void twoToThe() {
        method.visitLdcInsn(Primitive.BIASED);
        call(DOUBLES, "add", "D", DOUBLES_TYPE);
        shiftBits("LSHL");
        call(LONGS, "reinterpretAsDoubles", "", DOUBLES_TYPE);
    }

    /** The exponent's bits become the low bits of 2^52, which is then taken away along with their bias. */
    private void exponent() {
        shiftBits("LSHR");
        method.visitLdcInsn(Double.doubleToRawLongBits(0x1p52));
        call(LONGS, "or", "J", LONGS_TYPE);
        call(LONGS, "reinterpretAsDoubles", "", DOUBLES_TYPE);
        method.visitLdcInsn(Primitive.BIASED);
        call(DOUBLES, "sub", "D", DOUBLES_TYPE);
    }

    private void shiftBits(String shift) {
        String type = "L" + OPERATORS + "$Binary;";
        call(DOUBLES, "reinterpretAsLongs", "", LONGS_TYPE);
        method.visitFieldInsn(Opcodes.GETSTATIC, OPERATORS, shift, type);
        method.visitLdcInsn((long) Primitive.MANTISSA_BITS);
        call(LONGS, "lanewise", type + "J", LONGS_TYPE);
    }
}
