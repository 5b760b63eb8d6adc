package cardioid.math;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Fused multiply-add where the processor has it. Emulated, it is thousands of times slower than two operations. */
public final class Fma {
    public static final boolean IN_HARDWARE = keepsMarkedNan() || jvmUsesFma();

    private Fma() {}

    public static double fma(double a, double b, double c) {
        return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
    }

    /**
     * The emulation answers every NaN with the standard one, where most processors hand on the bits that they are
     * given. That is seen at once, and asking the JVM loads seventy classes.
     */
    private static boolean keepsMarkedNan() {
        long marked = Double.doubleToRawLongBits(Double.NaN) + 1;
        return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
    }

    private static boolean jvmUsesFma() {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm != null && Boolean.parseBoolean(vm.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | LinkageError notHotSpot) {
            return false;
        }
    }
}
