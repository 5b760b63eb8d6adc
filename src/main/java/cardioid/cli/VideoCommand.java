package cardioid.cli;

import cardioid.export.VideoExport;
import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import cardioid.render.Workers;
import cardioid.work.CancelToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "video",
        description = "Writes a steady dive from the home view. Frames that are there already are skipped.")
final class VideoCommand implements Callable<Integer> {
    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,9})\\s*(?:[-\\u2013]\\s*(\\d{1,9})\\s*)?");

    private final Surroundings surroundings;

    @Mixin
    private SceneOptions options = new SceneOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER|FILE.mp4",
            description = "A folder for PNG frames, or an .mp4, which needs ffmpeg. Default: frames.")
    private Path output = Path.of("frames");

    @Option(names = "--seconds", paramLabel = "S", description = "The length. Default: 10.")
    private String seconds = "10";

    @Option(names = "--fps", paramLabel = "N", description = "Frames a second. Default: 30.")
    private String fps = "30";

    @Option(
            names = "--frames",
            paramLabel = "A-B",
            description = "Only these frames, counted from 0, both included. Default: all.")
    private @Nullable String frames;

    VideoCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    @Override
    public Integer call() throws IOException {
        double length = new Given<>(0.0)
                .then("--seconds", seconds, (it, text) -> Numbers.real(text))
                .value();
        int rate = new Given<>(0)
                .then("--fps", fps, (it, text) -> Numbers.whole(text))
                .value();
        int threads = options.threads();
        VideoExport whole = VideoExport.of(surroundings.sceneOf(options), options.size(), length, rate, output);
        VideoExport video = new Given<>(whole)
                .then("--frames", frames, VideoCommand::withRange)
                .value();
        try (Workers workers = new Workers(threads, surroundings.selector())) {
            video.run(workers, new CancelToken(), surroundings.terminal());
        }
        if (Files.exists(VideoExport.frameFile(output, video.frameCount()))) {
            surroundings
                    .terminal()
                    .say("frames from " + video.frameCount() + " on in " + output + " belong to another video");
        }
        return 0;
    }

    private static VideoExport withRange(VideoExport video, String text) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            throw new InvalidInputException(InvalidInputException.quote(text) + " is not a range such as 0-99");
        }
        return video.withFrames(
                Integer.parseInt(range.group(1)), Integer.parseInt(range.group(range.group(2) == null ? 1 : 2)));
    }
}
