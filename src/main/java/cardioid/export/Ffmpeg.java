package cardioid.export;

import cardioid.format.PendingFile;
import cardioid.model.ImageSize;
import cardioid.model.Scene;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Pipes frames to ffmpeg, which is started with no shell. */
final class Ffmpeg implements FrameSink {
    /** Players take HD video for BT.709, while ffmpeg converts by BT.601 unless told. The manual repeats this. */
    static final String ENCODING = "-vf scale=out_color_matrix=bt709 -pix_fmt yuv420p"
            + " -colorspace bt709 -color_primaries bt709 -color_trc bt709"
            + " -c:v libx264 -crf 18 -movflags +faststart";

    private final PendingFile file;
    private final Path log;
    private final Process process;
    private final byte[] bytes;
    private final Thread atExit = new Thread(this::abandon, "cardioid-ffmpeg-exit");

    private Ffmpeg(PendingFile file, Path log, Process process, ImageSize size) {
        this.file = file;
        this.log = log;
        this.process = process;
        bytes = new byte[(int) (3 * size.pixels())];
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    static Ffmpeg start(VideoExport video) throws IOException {
        Path program = FfmpegSearch.find(video.ffmpeg());
        PendingFile file = PendingFile.create(video.target());
        try {
            Path log = Files.createTempFile("cardioid-ffmpeg", ".log");
            log.toFile().deleteOnExit();
            String size = video.size().width() + "x" + video.size().height();
            List<String> command = new ArrayList<>(List.of(program.toString()));
            for (String options : List.of(
                    "-y -loglevel error -f rawvideo -pixel_format rgb24",
                    "-video_size " + size + " -framerate " + video.fps() + " -i pipe:0",
                    ENCODING,
                    "-f mp4")) {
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
        // From here on the file is a finished video, which quitting must not remove.
        removeHook();
        file.commit();
    }

    /** An interrupt or a quit ends the program without closing this. */
    private void abandon() {
        try {
            process.destroyForcibly().waitFor();
            Files.deleteIfExists(file.path());
        } catch (IOException | InterruptedException stuck) {
            // Nobody is left to tell.
        }
    }

    private void removeHook() {
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            // The hook is running already.
        }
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
        removeHook();
        try (file) {
            Files.deleteIfExists(log);
        }
    }
}
