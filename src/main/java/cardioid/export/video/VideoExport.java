package cardioid.export.video;

import cardioid.export.part.KilledRuns;
import cardioid.export.part.Mp4Check;
import cardioid.format.FileErrors;
import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.model.InvalidInputException;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.work.CancelToken;
import cardioid.work.Memory;
import cardioid.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A video, as an .mp4 or as a folder of numbered PNGs.
 *
 * @param firstFrame with lastFrame, the frames to make, counted from 0 and both included
 * @param ffmpeg the program to try before any that a search finds
 */
public record VideoExport(
        Film film,
        ImageSize size,
        int fps,
        int frameCount,
        int firstFrame,
        int lastFrame,
        Path target,
        @Nullable Path ffmpeg) {
    public static final int MAX_FPS = 240;
    /** Frames are numbered with six digits. */
    private static final int MAX_FRAMES = 1_000_000;

    /** A dive's keys have twice the sides, so up to 2³⁰ pixels, which one array can still hold. */
    private static final int MAX_SIDE = 16_384;

    public VideoExport {
        if (firstFrame < 0 || firstFrame > lastFrame || lastFrame >= frameCount) {
            throw new InvalidInputException("the frames must be a rising range within 0-" + (frameCount - 1));
        }
        if (size.width() > MAX_SIDE || size.height() > MAX_SIDE) {
            throw new InvalidInputException("each side of a video must be at most 16,384 pixels");
        }
        if (isMp4(target) && (size.width() % 2 != 0 || size.height() % 2 != 0)) {
            throw new InvalidInputException("an .mp4 needs an even width and height");
        }
        if (String.valueOf(target.getFileName()).matches("(?i).*\\.(mov|mkv|avi|webm|gif|png|m4v)")) {
            throw new InvalidInputException("a video goes to an .mp4 file or to a folder");
        }
    }

    public static VideoExport of(Film film, ImageSize size, double seconds, int fps, Path target) {
        int frames = frameCount(seconds, fps);
        return new VideoExport(film, size, fps, frames, 0, frames - 1, target, null);
    }

    public static int frameCount(double seconds, int fps) {
        if (fps < 1 || fps > MAX_FPS) {
            throw new InvalidInputException("the frame rate must be from 1 to 240");
        }
        long frames = Math.round(seconds * fps);
        if (frames < 1 || frames > MAX_FRAMES) {
            throw new InvalidInputException("the length must come to between 1 and 1,000,000 frames");
        }
        return (int) frames;
    }

    public static Path frameFile(Path folder, int frame) {
        return folder.resolve(String.format(Locale.ROOT, "frame-%06d.png", frame));
    }

    public VideoExport withFrames(int first, int last) {
        return new VideoExport(film, size, fps, frameCount, first, last, target, ffmpeg);
    }

    public VideoExport withFfmpeg(@Nullable Path program) {
        return new VideoExport(film, size, fps, frameCount, firstFrame, lastFrame, target, program);
    }

    public static boolean isMp4(Path target) {
        return Mp4Check.appliesTo(target);
    }

    /** The frames of another video, or of another version, that this one would replace. */
    public int framesInTheWay() {
        return Files.isDirectory(target) ? FrameFolder.countOthers(this) : 0;
    }

    /** For a caller with no user to tell. */
    public void run(Workers workers, CancelToken cancel, Progress progress) throws IOException {
        run(workers, cancel, progress, notice -> {});
    }

    /** The destination and ffmpeg are tried before any work is done. */
    public void run(Workers workers, CancelToken cancel, Progress progress, Consumer<String> notices)
            throws IOException {
        long bytesPerPixel = film instanceof Film.Along ? TourRenderer.BYTES_PER_PIXEL : DiveRenderer.BYTES_PER_PIXEL;
        if (size.pixels() * bytesPerPixel > Memory.HEAP.size()) {
            throw new ViewTooLargeException();
        }
        KilledRuns killed = isMp4(target) ? KilledRuns.beside(target) : KilledRuns.amongFrames(target);
        if (isMp4(target)) {
            KilledRuns.mentionParts(target, cancel, notices);
        }
        boolean isTransparent = film.hasAlpha();
        if (isTransparent && isMp4(target)) {
            notices.accept("An .mp4 cannot be transparent, so the picture lies over black. PNG frames can.");
        }
        // All the frames have one format, as programs that join them expect.
        boolean hasAlpha = isTransparent && !isMp4(target);
        try (FrameSink sink =
                isMp4(target) ? Ffmpeg.start(this, cancel) : new FrameFolder(this, hasAlpha, workers, cancel)) {
            int[] missing = IntStream.rangeClosed(firstFrame, lastFrame)
                    .filter(frame -> !sink.has(frame))
                    .toArray();
            if (missing.length > 0) {
                FrameSource renderer = film instanceof Film.Along along
                        ? new TourRenderer(along.tour(), size, hasAlpha, frameCount, workers, cancel)
                        : new DiveRenderer(
                                ((Film.DiveTo) film).target(), size, hasAlpha, frameCount, workers, cancel, progress);
                int[] pixels = new int[(int) size.pixels()];
                for (int i = 0; i < missing.length; i++) {
                    cancel.throwIfCancelled();
                    progress.report("Rendering frames", (double) i / missing.length);
                    renderer.render(missing[i], pixels);
                    sink.write(missing[i], pixels, renderer.sceneOf(missing[i]));
                }
            }
            progress.report("Finishing", Double.NaN);
            sink.finish();
            killed.tidy(notices);
        } catch (FfmpegSearch.UnusableException noEncoder) {
            throw noEncoder;
        } catch (IOException failure) {
            throw FileErrors.cannotWrite(target, failure);
        }
    }
}
