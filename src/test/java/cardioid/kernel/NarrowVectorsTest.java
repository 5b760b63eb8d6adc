package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cardioid.formula.code.Code;
import cardioid.formula.code.Routine;
import cardioid.formula.code.Value;
import cardioid.formula.fused.FusedRoutine;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.math.Fma;
import cardioid.support.Jar;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Vectors of 128 bits, in a process of their own. */
class NarrowVectorsTest {
    public static void main(String[] args) throws ReflectiveOperationException {
        LaneMathSelector selector = LaneMathSelector.fastest();
        System.out.println(selector.awaitVectors(LoopFamily.DIRECT) + ": " + selector.description());

        Code code = new Code();
        Value x = code.perLane(Value.Rate.STEP);
        Routine choice = new Routine(code, 1, Map.of(x, 0), Map.of(0, x.ifLess(x.times(x), x.plus(1), x.times(3))));
        AtomicInteger tries = new AtomicInteger();
        FusedRoutine fused = FusedRoutine.warm(choice, () -> tries.incrementAndGet() > 0);
        System.out.println("tried in vain: " + (fused == null ? tries.get() : 0));
    }

    @Test
    void noWarmUpWaitsInVain() throws Exception {
        assumeTrue(Fma.IN_HARDWARE, "needs fused multiply-add");
        Jar.Outcome outcome = Jar.run(new ProcessBuilder(
                Jar.JAVA,
                "-XX:MaxVectorSize=16",
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                NarrowVectorsTest.class.getName()));

        assertThat(outcome.output().lines())
                .containsExactly("true: Vector API, 2 lanes of 64 bits", "tried in vain: 0");
    }
}
