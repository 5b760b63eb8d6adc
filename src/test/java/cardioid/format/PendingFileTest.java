package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.support.CommandRun;
import cardioid.support.disk.FaultSweep;
import cardioid.support.disk.FaultyDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PendingFileTest {
    @TempDir
    Path folder;

    private final FaultyDisk disk = new FaultyDisk();

    @Test
    void aRenameThatFailsBrieflyIsTriedAgain() throws IOException {
        AtomicInteger moves = new AtomicInteger();
        disk.set((number, operation, file) -> operation.equals("move") && moves.incrementAndGet() <= 3);

        PendingFile.write(disk.wrap(folder.resolve("a.toml")), "new");

        assertThat(folder.resolve("a.toml")).hasContent("new");
        assertThat(CommandRun.filesIn(folder)).containsExactly("a.toml");
    }

    @Test
    void aFinishedFileThatCannotTakeItsNameGetsAFreeOne() throws IOException {
        Path target = Files.writeString(folder.resolve("a.b.mp4"), "older");
        Files.writeString(folder.resolve("a.b-2.mp4"), "taken");
        disk.set((number, operation, file) -> operation.equals("move") && file.endsWith("a.b.mp4"));

        assertThatThrownBy(() -> PendingFile.write(disk.wrap(target), "new"))
                .hasMessageEndingWith("kept as " + folder.toRealPath().resolve("a.b-3.mp4"));

        assertThat(target).hasContent("older");
        assertThat(folder.resolve("a.b-2.mp4")).hasContent("taken");
        assertThat(folder.resolve("a.b-3.mp4")).hasContent("new");
    }

    @Test
    void aFinishedFileThatCannotBeRenamedAtAllStaysWhereItIs() {
        disk.set((number, operation, file) -> operation.equals("move"));

        assertThatThrownBy(() -> PendingFile.write(disk.wrap(folder.resolve("a.mp4")), "new"))
                .satisfies(error -> assertThat(Path.of(error.getMessage().replaceFirst(".*kept as ", "")))
                        .hasContent("new"));
    }

    @ParameterizedTest
    @EnumSource(FaultSweep.class)
    void aSaveLeavesTheOlderFileOrTheNewOneWhicheverOperationFails(FaultSweep sweep) throws Exception {
        int faults = sweep.over(folder, (root, trigger) -> {
            Path target = Files.writeString(root.resolve("a.toml"), "older");

            Optional<IOException> error = trigger.during(() -> PendingFile.write(target, "the new text"));

            assertThat(Files.readString(target)).isEqualTo(error.isPresent() ? "older" : "the new text");
        });

        assertThat(faults).isGreaterThan(6);
    }
}
