package cardioid.export;

import cardioid.format.PendingFile;
import cardioid.model.ImageSize;
import cardioid.model.Scene;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Pipes frames to the ffmpeg on the PATH, which is started with no shell. */
public final class Ffmpeg implements FrameSink {
    public static final String MISSING =
            "an .mp4 needs ffmpeg, which is not on the PATH; install it, or write PNG frames to a folder";

    private final PendingFile file;
    private final Path log;
    private final Process process;
    private final byte[] bytes;

    private Ffmpeg(PendingFile file, Path log, Process process, ImageSize size) {
        this.file = file;
        this.log = log;
        this.process = process;
        bytes = new byte[(int) (3 * size.pixels())];
    }

    public static Optional<Path> find() {
        return Arrays.stream(
                        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
                .map(folder -> new File(folder.replace("\"", "")))
                .filter(File::isAbsolute)
                .flatMap(folder -> Stream.of(new File(folder, "ffmpeg"), new File(folder, "ffmpeg.exe")))
                .filter(program -> program.isFile() && program.canExecute())
                .map(File::toPath)
                .findFirst();
    }

    static Ffmpeg start(VideoExport video) throws IOException {
        Path program = find().orElseThrow(() -> new IOException(MISSING));
        PendingFile file = PendingFile.create(video.target());
        try {
            Path log = Files.createTempFile("cardioid-ffmpeg", ".log");
            file.path().toFile().deleteOnExit();
            log.toFile().deleteOnExit();
            String size = video.size().width() + "x" + video.size().height();
            List<String> command = new ArrayList<>(List.of(program.toString()));
            for (String options : List.of(
                    "-y -loglevel error -f rawvideo -pixel_format rgb24",
                    "-video_size " + size + " -framerate " + video.fps() + " -i pipe:0",
                    "-vf scale=out_color_matrix=bt709 -pix_fmt yuv420p",
                    "-colorspace bt709 -color_primaries bt709 -color_trc bt709",
                    "-crf 18 -movflags +faststart -f mp4")) {
                Collections.addAll(command, options.split(" ", -1));
            }
            // The prefix keeps a name with a colon from being taken for a protocol.
            command.add("file:" + file.path());
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            return new Ffmpeg(file, log, process, video.size());
        } catch (IOException failure) {
            file.close();
            throw failure;
        }
    }

    @Override
    public boolean has(int frame) {
        return false;
    }

    @Override
    public void write(int frame, int[] rgb, Scene scene) throws IOException {
        for (int i = 0; i < rgb.length; i++) {
            bytes[3 * i] = (byte) (rgb[i] >> 16);
            bytes[3 * i + 1] = (byte) (rgb[i] >> 8);
            bytes[3 * i + 2] = (byte) rgb[i];
        }
        try {
            process.getOutputStream().write(bytes);
            process.getOutputStream().flush();
        } catch (IOException pipeBroken) {
            throw failure();
        }
    }

    @Override
    public void finish() throws IOException {
        process.getOutputStream().close();
        if (process.onExit().join().exitValue() != 0) {
            throw failure();
        }
        file.commit();
    }

    private IOException failure() throws IOException {
        int status = process.onExit().join().exitValue();
        String said = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                .lines()
                .findFirst()
                .orElse("exit status " + status);
        return new IOException("ffmpeg failed: " + said);
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        try (file) {
            Files.deleteIfExists(log);
        }
    }
}
