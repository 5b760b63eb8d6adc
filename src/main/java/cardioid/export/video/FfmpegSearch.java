package cardioid.export.video;

import cardioid.format.FileErrors;
import cardioid.work.CancelToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds an ffmpeg that can write a good video. It runs the programs, so keep it off the event thread. */
public final class FfmpegSearch {
    /** Folders, written like a PATH, that stand in for the usual ones. A test hides an installed ffmpeg with it. */
    private static final String PLACES_PROPERTY = "cardioid.ffmpegPlaces";

    private static final Pattern X264 = Pattern.compile("(?m)^\\s*V\\S*\\s+libx264\\s");

    /** A first start can wait for a virus scanner. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private FfmpegSearch() {}

    /** No program will do. The message says why, and leaves the remedy to the caller. */
    public static final class UnusableException extends IOException {
        UnusableException(String message) {
            super(message);
        }
    }

    /** Tries the preferred program, then the PATH, then the places where installers put it. */
    public static Path find(@Nullable Path preferred, CancelToken cancel) throws IOException {
        Map<String, String> variables = System.getenv();
        String places = System.getProperty(PLACES_PROPERTY);
        List<String> folders = new ArrayList<>(split(System.getenv("PATH")));
        folders.addAll(
                places != null
                        ? split(places)
                        : usualFolders(System.getProperty("os.name"), System.getProperty("user.home"), variables));
        return firstUsable(preferred, folders, cancel);
    }

    private static List<String> split(@Nullable String folders) {
        return folders == null ? List.of() : List.of(folders.split(System.getProperty("path.separator"), -1));
    }

    /** A program that is started from the desktop does not get the PATH of the user's shell. */
    static List<String> usualFolders(String system, String home, Map<String, String> variables) {
        String name = system.toLowerCase(Locale.ROOT);
        if (name.startsWith("windows")) {
            String programs = variables.getOrDefault("ProgramFiles", "C:\\Program Files");
            return List.of(
                    variables.getOrDefault("LOCALAPPDATA", home + "\\AppData\\Local") + "\\Microsoft\\WinGet\\Links",
                    programs + "\\WinGet\\Links",
                    variables.getOrDefault("ProgramData", "C:\\ProgramData") + "\\chocolatey\\bin",
                    home + "\\scoop\\shims",
                    programs + "\\ffmpeg\\bin",
                    "C:\\ffmpeg\\bin");
        }
        List<String> folders = new ArrayList<>(
                name.startsWith("mac")
                        ? List.of("/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin")
                        : List.of("/usr/local/bin", "/usr/bin", "/snap/bin", "/home/linuxbrew/.linuxbrew/bin"));
        folders.addAll(List.of(home + "/.local/bin", home + "/bin", home + "/.nix-profile/bin"));
        return folders;
    }

    static Path firstUsable(@Nullable Path preferred, List<String> folders, CancelToken cancel) throws IOException {
        List<Path> programs = Stream.concat(
                        Stream.ofNullable(preferred), folders.stream().flatMap(FfmpegSearch::namesIn))
                .filter(Files::isRegularFile)
                .distinct()
                .toList();
        UnusableException first = null;
        for (Path program : programs) {
            try {
                return check(program, cancel);
            } catch (UnusableException unusable) {
                first = first == null ? unusable : first;
            }
        }
        throw first != null ? first : new UnusableException("an .mp4 needs ffmpeg, which was not found");
    }

    /** A relative folder would run whatever lies in the current one. */
    private static Stream<Path> namesIn(String folder) {
        try {
            Path path = Path.of(folder.replace("\"", ""));
            return path.isAbsolute() ? Stream.of(path.resolve("ffmpeg"), path.resolve("ffmpeg.exe")) : Stream.empty();
        } catch (InvalidPathException invalid) {
            return Stream.empty();
        }
    }

    /** Gives the program's absolute path, if it is an ffmpeg with libx264. */
    public static Path check(Path named, CancelToken cancel) throws IOException {
        Path program = named.toAbsolutePath();
        if (!Files.isRegularFile(program) || !Files.isExecutable(program)) {
            throw new UnusableException(program + (Files.exists(program) ? " is not a program" : " does not exist"));
        }
        String encoders = encodersOf(program, cancel);
        if (!encoders.contains("Encoders:")) {
            throw new UnusableException(program + " is not a working ffmpeg");
        }
        if (!X264.matcher(encoders).find()) {
            throw new UnusableException(program + " has no libx264, without which the video would be poor");
        }
        return program;
    }

    private static String encodersOf(Path program, CancelToken cancel) throws IOException {
        try (ChildProcess process =
                new ChildProcess(List.of(program.toString(), "-hide_banner", "-encoders"), cancel)) {
            return process.endsWithin(PATIENCE) ? process.output() : "";
        } catch (IOException failure) {
            IOException cause = failure.getCause() instanceof IOException inner ? inner : failure;
            throw new UnusableException(program + " cannot be run (" + FileErrors.describe(cause) + ")");
        }
    }
}
