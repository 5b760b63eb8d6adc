package cardioid.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DaemonsTest {
    @Test
    void onlyAFullHeapEndsADispensableThreadInSilence() throws InterruptedException {
        List<Throwable> reported = new ArrayList<>();
        // A thread reports to the group of the one that made it.
        ThreadGroup group = new ThreadGroup("listening") {
            @Override
            public void uncaughtException(Thread thread, Throwable failure) {
                reported.add(failure);
            }
        };
        Error fault = new LinkageError();
        List<Thread> threads = new ArrayList<>();
        Thread maker = new Thread(group, () -> {
            for (Error error : List.of(new OutOfMemoryError(), fault)) {
                threads.add(Daemons.dispensable("failing").newThread(() -> {
                    throw error;
                }));
            }
        });
        maker.start();
        maker.join();

        for (Thread thread : threads) {
            thread.start();
            thread.join();
        }

        assertThat(reported).containsExactly(fault);
    }
}
