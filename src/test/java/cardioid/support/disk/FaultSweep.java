package cardioid.support.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Runs a scenario again and again, failing its first file operation, then its second, and so on to its last. */
public enum FaultSweep {
    /** A passing error. */
    ONCE,
    /** A disk that goes away, or a process that is killed: nothing after the fault works either. */
    FROM_THEN_ON;

    /** Sets its files up in the folder, calls the trigger, does its work, and checks what is left. */
    public interface Scenario {
        void run(Path folder, Trigger trigger) throws Exception;
    }

    /** Work with files. */
    public interface Work {
        void run() throws IOException;
    }

    /** Does the work on the failing disk, and gives its error if it had one. The disk is sound again afterwards. */
    public interface Trigger {
        Optional<IOException> during(Work work);
    }

    /** Gives the number of operations that were made to fail. */
    public int over(Path root, Scenario scenario) throws Exception {
        for (int failing = 0; ; failing++) {
            int first = failing;
            FaultyDisk disk = new FaultyDisk();
            boolean[] struck = {false};
            try {
                scenario.run(disk.wrap(Files.createDirectory(root.resolve("run-" + failing))), work -> {
                    disk.set((number, operation, file) -> this == ONCE ? number == first : number >= first);
                    try {
                        work.run();
                        return Optional.empty();
                    } catch (IOException failure) {
                        return Optional.of(failure);
                    } finally {
                        struck[0] = disk.hasStruck();
                        disk.set(FaultyDisk.Fault.NONE);
                    }
                });
            } catch (AssertionError wrong) {
                throw new AssertionError(
                        "with operation " + failing + " failing " + this + ": " + wrong.getMessage(), wrong);
            }
            if (!struck[0]) {
                return failing;
            }
        }
    }
}
