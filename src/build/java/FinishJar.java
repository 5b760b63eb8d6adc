import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The build's last step, which makes the jar quicker to start. Java would write a class for each lambda that it meets,
 * in every run, and this writes them once. It also stores our classes uninflated.
 */
public final class FinishJar {
    private static final String INSTANCE = "INSTANCE";
    private static final String FACTORY = "capture";

    private FinishJar() {}

    /** Rewrites the jar that is named. */
    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args[0]);
        Path finished = Path.of(args[0] + ".part");
        Map<String, ClassNode> classes = new LinkedHashMap<>();
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(finished)))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] bytes = in.getInputStream(entry).readAllBytes();
                if (entry.getName().matches("cardioid/.*\\.class")) {
                    ClassNode type = new ClassNode();
                    new ClassReader(bytes).accept(type, 0);
                    classes.put(type.name, type);
                } else if (!entry.isDirectory()) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write(bytes);
                }
            }
            for (ClassNode host : List.copyOf(classes.values())) {
                linkLambdas(host, classes);
            }
            for (ClassNode type : classes.values()) {
                store(type, out);
            }
        }
        Files.move(finished, jar, StandardCopyOption.REPLACE_EXISTING);
    }

    private static void store(ClassNode type, ZipOutputStream out) throws IOException {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        byte[] bytes = writer.toByteArray();
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        ZipEntry entry = new ZipEntry(type.name + ".class");
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(bytes.length);
        entry.setCrc(checksum.getValue());
        out.putNextEntry(entry);
        out.write(bytes);
    }

    /** Adds a class for each of the host's lambdas and method references, and has the host use those. */
    private static void linkLambdas(ClassNode host, Map<String, ClassNode> classes) {
        ClassNode nest = classes.get(Objects.requireNonNullElse(host.nestHostClass, host.name));
        int number = 0;
        for (MethodNode method : host.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                // Serializable lambdas have another bootstrap method, and are left to Java.
                if (instruction instanceof InvokeDynamicInsnNode site
                        && site.bsm.getName().equals("metafactory")) {
                    Lambda lambda = new Lambda(host.name + "$$" + ++number, site);
                    // As a member of the nest it may call the private method that holds its body.
                    nest.visitNestMember(lambda.type.getInternalName());
                    classes.put(lambda.type.getInternalName(), lambda.write(nest));
                    method.instructions.set(site, lambda.creation());
                }
            }
        }
    }

    /** The class of one lambda, with the behaviour that {@link java.lang.invoke.LambdaMetafactory} describes. */
    private static final class Lambda {
        private final Type type;
        private final InvokeDynamicInsnNode site;
        private final Type[] captured;
        private final Type implemented;
        private final Method constructor;
        private final ClassNode node = new ClassNode();

        Lambda(String name, InvokeDynamicInsnNode site) {
            this.site = site;
            type = Type.getObjectType(name);
            captured = Type.getArgumentTypes(site.desc);
            implemented = Type.getReturnType(site.desc);
            constructor = new Method("<init>", Type.VOID_TYPE, captured);
        }

        /** What takes the place of the call site. */
        AbstractInsnNode creation() {
            return captured.length == 0
                    ? new FieldInsnNode(GETSTATIC, type.getInternalName(), INSTANCE, implemented.getDescriptor())
                    : new MethodInsnNode(INVOKESTATIC, type.getInternalName(), FACTORY, site.desc);
        }

        ClassNode write(ClassNode nest) {
            String[] interfaces = {implemented.getInternalName()};
            int access = ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC;
            node.visit(nest.version, access, type.getInternalName(), null, "java/lang/Object", interfaces);
            node.visitNestHost(nest.name);
            writeConstructor();
            writeCreation();
            writeCall((Type) site.bsmArgs[0], (Handle) site.bsmArgs[1], (Type) site.bsmArgs[2]);
            return node;
        }

        private GeneratorAdapter method(int access, Method method) {
            return new GeneratorAdapter(access, method, null, null, node);
        }

        private static String field(int index) {
            return "captured" + index;
        }

        private void writeConstructor() {
            GeneratorAdapter code = method(ACC_PRIVATE, constructor);
            code.loadThis();
            code.invokeConstructor(Type.getType(Object.class), Method.getMethod("void <init>()"));
            for (int i = 0; i < captured.length; i++) {
                node.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
                code.loadThis();
                code.loadArg(i);
                code.putField(type, field(i), captured[i]);
            }
            code.returnValue();
        }

        private void writeCreation() {
            boolean isConstant = captured.length == 0;
            GeneratorAdapter code =
                    method(ACC_STATIC, isConstant ? new Method("<clinit>", "()V") : new Method(FACTORY, site.desc));
            code.newInstance(type);
            code.dup();
            code.loadArgs();
            code.invokeConstructor(type, constructor);
            if (isConstant) {
                node.visitField(ACC_STATIC | ACC_FINAL, INSTANCE, implemented.getDescriptor(), null, null);
                code.putStatic(type, INSTANCE, implemented);
            }
            code.returnValue();
        }

        /**
         * @param erased the interface's method
         * @param generic the same, with its type variables filled in
         */
        private void writeCall(Type erased, Handle target, Type generic) {
            GeneratorAdapter code = method(ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
            Type owner = Type.getObjectType(target.getOwner());
            Type result = Type.getReturnType(target.getDesc());
            List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
            if (target.getTag() == H_NEWINVOKESPECIAL) {
                result = owner;
                code.newInstance(owner);
                code.dup();
            } else if (target.getTag() != H_INVOKESTATIC) {
                wanted.add(0, owner);
            }
            for (int i = 0; i < captured.length; i++) {
                code.loadThis();
                code.getField(type, field(i), captured[i]);
            }
            Type[] given = generic.getArgumentTypes();
            for (int i = 0; i < given.length; i++) {
                code.loadArg(i);
                convert(code, erased.getArgumentTypes()[i], given[i]);
                convert(code, given[i], wanted.get(captured.length + i));
            }
            code.visitMethodInsn(
                    opcodeOf(target), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
            // A result that is not wanted may stay on the stack.
            if (erased.getReturnType().getSort() != Type.VOID) {
                convert(code, result, erased.getReturnType());
            }
            code.returnValue();
        }

        private static int opcodeOf(Handle target) {
            return switch (target.getTag()) {
                case H_INVOKESTATIC -> INVOKESTATIC;
                case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
                case H_INVOKEINTERFACE -> INVOKEINTERFACE;
                default -> target.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
            };
        }

        private static void convert(GeneratorAdapter code, Type from, Type to) {
            if (from.equals(to)) {
                return;
            }
            if (isPrimitive(from) && isPrimitive(to)) {
                code.cast(from, to);
            } else if (isPrimitive(from)) {
                code.valueOf(from);
            } else if (!isPrimitive(to)) {
                code.checkCast(to);
            } else if (from.equals(Type.getType(Character.class))) {
                code.unbox(Type.CHAR_TYPE);
                code.cast(Type.CHAR_TYPE, to);
            } else {
                code.unbox(to);
            }
        }

        private static boolean isPrimitive(Type type) {
            return type.getSort() < Type.ARRAY;
        }
    }
}
