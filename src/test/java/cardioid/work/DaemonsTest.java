package cardioid.work;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;

class DaemonsTest {
    @Test
    void onlyAFullHeapEndsADispensableTaskInSilence() {
        Runnable starved = Daemons.dispensable(() -> {
            throw new OutOfMemoryError();
        });
        Runnable faulty = Daemons.dispensable(() -> {
            throw new IllegalStateException();
        });

        assertThatCode(starved::run).doesNotThrowAnyException();
        assertThatIllegalStateException().isThrownBy(faulty::run);
    }
}
