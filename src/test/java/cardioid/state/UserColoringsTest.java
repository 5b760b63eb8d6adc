package cardioid.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.model.InvalidInputException;
import cardioid.model.layer.Coloring;
import cardioid.model.view.PlanePoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserColoringsTest {
    private static final Coloring GLOW = Coloring.read("param at = 1 + i\n# \"soft\"\nmin(|z - at|) bend")
            .withParameter("at", PlanePoint.of("0.25", "-2"))
            .named("Soft glow 2");

    private final List<String> notices = new ArrayList<>();

    @TempDir
    private Path folder;

    private UserColorings store() {
        return new UserColorings(new StateFolder(folder, notices::add));
    }

    @Test
    void oneIsFoundAgainByItsNameOrItsKey() throws IOException {
        store().save(GLOW);

        assertThat(store().list())
                .containsExactly(GLOW)
                .extracting(Coloring::name)
                .containsExactly("Soft glow 2");
        assertThat(store().find("SOFT-glow-2")).contains(GLOW);
        assertThat(notices).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Stripes", "trap: line", "trap-circle", "count", " "})
    void aNameThatCouldNotBeChosenIsRefused(String name) {
        assertThatThrownBy(() -> store().save(GLOW.named(name))).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void restoringOneDisplacesNone() throws IOException {
        store().save(GLOW);
        store().delete(GLOW);
        store().save(GLOW.withUsualParameters());

        store().restore(GLOW);

        assertThat(store().list()).extracting(Coloring::name).containsExactly("2. Soft glow 2", "Soft glow 2");
    }

    @Test
    void oneThatAnotherWindowHasChangedIsNotDeleted() throws IOException {
        store().save(GLOW.withUsualParameters());

        assertThatThrownBy(() -> store().delete(GLOW)).hasMessageContaining("another window");
        assertThat(store().list()).hasSize(1);
    }
}
