package cardioid.export.video;

import cardioid.color.encode.Depth;
import cardioid.color.encode.PixelFormat;
import cardioid.export.poster.PngExport;
import cardioid.format.PendingFile;
import cardioid.format.png.PngEncoder;
import cardioid.format.png.PngText;
import cardioid.model.InvalidInputException;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.work.CancelToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;

/** Numbered PNGs. Each names its job, so that a run can tell its own finished frames from another video's. */
final class FrameFolder implements FrameSink {
    private static final String JOB_KEYWORD = "Cardioid video";
    private static final int STRIP_ROWS = 64;

    private final Path folder;
    private final ImageSize size;
    private final boolean hasAlpha;
    private final Workers workers;
    private final CancelToken cancel;
    private final String job;

    FrameFolder(VideoExport video, boolean hasAlpha, Workers workers, CancelToken cancel) throws IOException {
        this.hasAlpha = hasAlpha;
        this.cancel = cancel;
        this.workers = workers;
        folder = video.target();
        size = video.size();
        job = jobOf(video);
        Files.createDirectories(folder);
        PendingFile.create(fileOf(video.firstFrame())).close();
    }

    private static String jobOf(VideoExport video) {
        Film film = video.film();
        Object subject = film instanceof Film.Along along
                ? along.tour().stops().stream()
                        .map(stop -> List.of(textsOf(stop.scene()), stop.travel(), stop.hold(), stop.caption()))
                        .toList()
                : textsOf(((Film.DiveTo) film).target());
        String description = subject + " " + video.size() + " " + video.frameCount();
        return UUID.nameUUIDFromBytes(description.getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private static List<String> textsOf(Scene scene) {
        return PngExport.textsFor(scene).values().stream().sorted().toList();
    }

    /** How many of the video's frames would replace a file that it did not write. */
    static int countOthers(VideoExport video) {
        String job = jobOf(video);
        return (int) IntStream.rangeClosed(video.firstFrame(), video.lastFrame())
                .filter(frame -> {
                    Path file = VideoExport.frameFile(video.target(), frame);
                    return Files.exists(file) && !isFinished(file, stampOf(frame, job));
                })
                .count();
    }

    private Path fileOf(int frame) {
        return VideoExport.frameFile(folder, frame);
    }

    private static String stampOf(int frame, String job) {
        return "frame " + frame + " of job " + job;
    }

    @Override
    public boolean has(int frame) {
        cancel.throwIfCancelled();
        return isFinished(fileOf(frame), stampOf(frame, job));
    }

    private static boolean isFinished(Path file, String stamp) {
        try {
            return PngText.read(file, JOB_KEYWORD).text(JOB_KEYWORD).equals(Optional.of(stamp))
                    && PngText.isWhole(file);
        } catch (IOException | InvalidInputException absentOrDamaged) {
            return false;
        }
    }

    @Override
    public void write(int frame, int[] pixels, Scene scene) throws IOException {
        PngEncoder.EncodedStrip[] strips = new PngEncoder.EncodedStrip[(size.height() + STRIP_ROWS - 1) / STRIP_ROWS];
        Workers.await(
                workers.forEach(strips.length, index -> {
                    cancel.throwIfCancelled();
                    int top = index * STRIP_ROWS;
                    strips[index] = PngEncoder.strip(
                            pixels,
                            hasAlpha,
                            top * size.width(),
                            size.width(),
                            Math.min(STRIP_ROWS, size.height() - top));
                }),
                cancel);
        Map<String, String> texts = new HashMap<>(PngExport.textsFor(scene));
        texts.put(JOB_KEYWORD, stampOf(frame, job));
        PendingFile.write(
                fileOf(frame),
                PngEncoder.assemble(size, new PixelFormat(Depth.EIGHT, hasAlpha), texts, List.of(strips)));
    }

    @Override
    public void finish() {}

    @Override
    public void close() {}
}
