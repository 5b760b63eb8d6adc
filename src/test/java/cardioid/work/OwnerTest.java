package cardioid.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class OwnerTest {
    @Test
    void theFirstThreadToAskIsTheOnlyOwner() {
        Owner owner = CompletableFuture.supplyAsync(Owner::new).join();

        assertThat(owner.isCurrent()).isTrue();
        assertThat(CompletableFuture.supplyAsync(owner::isCurrent).join()).isFalse();
        assertThat(owner.isCurrent()).isTrue();
    }

    @Test
    void theTestsRunWithAssertions() {
        assertThat(Owner.class.desiredAssertionStatus()).isTrue();
    }
}
