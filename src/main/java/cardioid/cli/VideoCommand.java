package cardioid.cli;

import cardioid.export.video.FfmpegSearch;
import cardioid.export.video.Film;
import cardioid.export.video.VideoExport;
import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import cardioid.model.tour.Tour;
import cardioid.render.Workers;
import cardioid.state.FfmpegChoice;
import cardioid.work.CancelToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a video of a dive or a tour. */
final class VideoCommand implements Subcommand {
    static final String NAME = "video";

    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,9})\\s*(?:[-\\u2013]\\s*(\\d{1,9})\\s*)?");

    private final Surroundings surroundings;

    private final Syntax syntax = new Syntax(
            NAME, "Writes a steady dive from the home view, or a tour. Frames that are there already are skipped.");
    private final SceneOptions options;

    private final TourOptions tours;
    private final Option target;
    private final Option seconds;
    private final Option fps;
    private final Option frames;
    private final Option ffmpeg;

    VideoCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
        target = Option.of(
                syntax,
                "-o --output",
                "FOLDER|FILE.mp4",
                "A folder for PNG frames, or an .mp4, which needs ffmpeg. Default: frames.");
        seconds = Option.of(syntax, "--seconds", "S", "The length. Default: 10, or a tour's own.");
        fps = Option.of(syntax, "--fps", "N", "Frames a second. Default: 30.");
        frames =
                Option.of(syntax, "--frames", "A-B", "Only these frames, counted from 0, both included. Default: all.");
        ffmpeg = Option.of(
                syntax,
                "--ffmpeg",
                "FILE",
                "The ffmpeg for an .mp4. Default: as chosen in the window, or on the PATH, or in a usual place.");
        options = new SceneOptions(syntax, surroundings.state());
        tours = new TourOptions(syntax, options, surroundings.terminal());
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public int run() throws IOException {
        Path output = target.path().orElse(Path.of("frames"));
        Optional<Tour> tour = tours.tour();
        double length = seconds.read(tour.map(Tour::seconds).orElse(10.0), Numbers::real);
        int rate = fps.read(30, Numbers::whole);
        int threads = options.threads();
        Film film = tour.<Film>map(Film.Along::new).orElseGet(() -> new Film.DiveTo(surroundings.sceneOf(options)));
        VideoExport whole = VideoExport.of(film, options.size(), length, rate, output);
        VideoExport video = frames.read(whole, text -> withRange(whole, text))
                .withFfmpeg(VideoExport.isMp4(output) ? preferredFfmpeg() : null);
        int inTheWay = video.framesInTheWay();
        if (inTheWay > 0) {
            surroundings.terminal().say("replacing " + inTheWay + " frames of another video or version in " + output);
        }
        try (Workers workers = new Workers(threads, surroundings.selector())) {
            video.run(workers, new CancelToken(), surroundings.terminal(), surroundings.terminal()::say);
        } catch (FfmpegSearch.UnusableException none) {
            throw new IOException(
                    none.getMessage() + "; install one, name one with --ffmpeg, or write PNG frames to a folder", none);
        }
        if (Files.exists(VideoExport.frameFile(output, video.frameCount()))) {
            surroundings
                    .terminal()
                    .say("frames from " + video.frameCount() + " on in " + output + " belong to another video");
        }
        return 0;
    }

    /** One that is named here must work: no other takes its place. */
    private @Nullable Path preferredFfmpeg() throws IOException {
        Path named = ffmpeg.path().orElse(null);
        try {
            return named != null
                    ? FfmpegSearch.check(named, new CancelToken())
                    : new FfmpegChoice(surroundings.state()).program().orElse(null);
        } catch (FfmpegSearch.UnusableException unusable) {
            throw new InvalidInputException("--ffmpeg: " + unusable.getMessage());
        }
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
