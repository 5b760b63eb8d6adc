package cardioid.export.video;

import cardioid.export.part.AtExit;
import cardioid.export.part.Mp4Check;
import cardioid.format.FileErrors;
import cardioid.format.PendingFile;
import cardioid.model.scene.Scene;
import cardioid.work.CancelToken;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/** Pipes frames to ffmpeg, and checks the video that it wrote before that takes the target's name. */
final class Ffmpeg implements FrameSink {
    /**
     * Players take HD video for BT.709, while ffmpeg converts by BT.601 unless told. Newer ffmpegs take the tags from
     * the frames and ignore their own options for them, hence setparams. The manual repeats this.
     */
    static final String ENCODING = "-vf scale=out_color_matrix=bt709,format=yuv420p,"
            + "setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709"
            + " -c:v libx264 -crf 18 -movflags +faststart";

    private final PendingFile file;
    private final ChildProcess process;
    private final CancelToken cancel;
    private final byte[] bytes;
    private final AtExit atExit;
    private int framesWritten;

    private Ffmpeg(PendingFile file, ChildProcess process, byte[] bytes, CancelToken cancel) {
        this.file = file;
        this.process = process;
        this.bytes = bytes;
        this.cancel = cancel;
        atExit = new AtExit(file.path(), process::close);
    }

    static Ffmpeg start(VideoExport video, CancelToken cancel) throws IOException {
        Path program = FfmpegSearch.find(video.ffmpeg(), cancel);
        String size = video.size().width() + "x" + video.size().height();
        List<String> command = new ArrayList<>(List.of(program.toString()));
        for (String options : List.of(
                "-y -loglevel error -f rawvideo -pixel_format rgb24",
                "-video_size " + size + " -framerate " + video.fps() + " -i pipe:0",
                ENCODING,
                "-f mp4")) {
            Collections.addAll(command, options.split(" ", -1));
        }
        byte[] bytes = new byte[(int) (3 * video.size().pixels())];
        PendingFile file = PendingFile.createPart(video.target());
        // The prefix keeps a name with a colon from being taken for a protocol.
        command.add("file:" + file.path());
        try {
            return new Ffmpeg(file, new ChildProcess(command, cancel), bytes, cancel);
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
        if (!process.feed(input -> send(rgb, input))) {
            throw failure("it stopped reading, with exit status " + process.awaitExit());
        }
        framesWritten++;
    }

    private void send(int[] rgb, OutputStream input) throws IOException {
        for (int i = 0; i < rgb.length; i++) {
            bytes[3 * i] = (byte) (rgb[i] >> 16);
            bytes[3 * i + 1] = (byte) (rgb[i] >> 8);
            bytes[3 * i + 2] = (byte) rgb[i];
        }
        input.write(bytes);
        input.flush();
    }

    @Override
    public void finish() throws IOException {
        process.feed(OutputStream::close);
        int status = process.awaitExit();
        if (status != 0) {
            throw failure("exit status " + status);
        }
        // On a full disk ffmpeg 5.1 leaves a broken file and still exits with 0.
        OptionalInt frames = framesInFile();
        if (frames.isEmpty()) {
            throw failure("the video that it wrote is not whole; the disk may be full");
        }
        if (frames.getAsInt() != framesWritten) {
            throw failure("it wrote " + frames.getAsInt() + " of " + framesWritten + " frames");
        }
        // From here on the file is a finished video, which quitting must not remove.
        atExit.close();
        file.commit();
    }

    /** A video that cannot be read just now may well be whole, so it is kept. */
    private OptionalInt framesInFile() throws IOException {
        try {
            return Mp4Check.framesIn(file, cancel);
        } catch (IOException unreadable) {
            file.setKept(true);
            throw new IOException(
                    FileErrors.describe(unreadable) + "; the video could not be checked, and is kept as " + file.path(),
                    unreadable);
        }
    }

    private IOException failure(String seen) {
        String said = process.output().strip().lines().findFirst().orElse("");
        return new IOException("ffmpeg failed: " + seen + (said.isEmpty() ? "" : " (" + said + ")"));
    }

    @Override
    public void close() {
        process.close();
        atExit.close();
        file.close();
    }
}
