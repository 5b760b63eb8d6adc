package cardioid.support;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.condition.OS;

/** Scripts that list one encoder, and write the skeleton of an .mp4 that ends in their own path. */
public final class FakeFfmpeg {
    /** The steps of one that works. They may use $out, and the two functions of the script. */
    public static final String WORKING = "count_frames; write_video";

    private static final String SCRIPT = """
            #!/bin/sh
            for word; do
              [ "$last" = -video_size ] && frame_bytes=$((3 * ${word%x*} * ${word#*x}))
              last=$word
            done
            out=${last#file:}
            number() { printf "$(printf '\\\\%03o' 0 0 $(($1 / 256)) $(($1 % 256)))"; }
            box() { number $(($2 + 8)); printf $1; }
            count_frames() { frames=$(($(wc -c) / frame_bytes)); }
            write_video() {
              {
                box moov 52; box trak 44; box mdia 36; box minf 28; box stbl 20; box stsz 12
                number 0; number 5; number $frames
                box mdat $((5 * frames))
                while [ $((frames -= 1)) -ge 0 ]; do number 1; printf f; done
                box free $(printf %s "$0" | wc -c); printf %s "$0"
              } >"$out"
            }
            if [ "$last" = -encoders ]; then
              printf 'Encoders:\\n V....D ENCODER   not quite libx264 H.264\\n'
            else
              STEPS
            fi
            """;

    private FakeFfmpeg() {}

    public static Path in(Path folder, String encoder) throws IOException {
        return script(folder, SCRIPT.replace("ENCODER", encoder).replace("STEPS", WORKING));
    }

    /** One with libx264 that takes other steps than the {@link #WORKING} ones. */
    public static Path doing(Path folder, String steps) throws IOException {
        return script(folder, SCRIPT.replace("ENCODER", "libx264").replace("STEPS", steps));
    }

    public static Path script(Path folder, String text) throws IOException {
        assumeFalse(OS.WINDOWS.isCurrentOs(), "needs a shell");
        Path program = Files.writeString(Files.createDirectories(folder).resolve("ffmpeg"), text);
        return Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
    }

    /** The script that wrote the video, or the whole text of any other file. */
    public static String writerOf(Path video) throws IOException {
        return new String(Files.readAllBytes(video), StandardCharsets.UTF_8).replaceFirst("(?s).*?free", "");
    }
}
