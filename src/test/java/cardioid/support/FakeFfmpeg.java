package cardioid.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Scripts that list one encoder, and write their own path where the video should go. */
public final class FakeFfmpeg {
    private static final String SCRIPT = """
            #!/bin/sh
            for last; do :; done
            if [ "$last" = -encoders ]; then
              printf 'Encoders:\\n V....D ENCODER   not quite libx264 H.264\\n'
            else
              cat >/dev/null
              echo "$0" >"${last#file:}"
            fi
            """;

    private FakeFfmpeg() {}

    public static Path in(Path folder, String encoder) throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a shell");
        Path program = Files.createDirectories(folder).resolve("ffmpeg");
        Files.writeString(program, SCRIPT.replace("ENCODER", encoder));
        return Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
    }
}
