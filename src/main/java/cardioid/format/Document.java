package cardioid.format;

import cardioid.color.encode.Depth;
import cardioid.format.foreign.fractint.Library;
import cardioid.format.png.PngText;
import cardioid.format.text.Entry;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.view.ImageSize;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file or a piece of pasted text holds. Its format is told by its content.
 *
 * @param entries at least one
 * @param imageSize the size of the picture of ours that it came from, if it did
 * @param depth that picture's, or else 8 bits
 * @param library where its entries look for the files that they name
 */
public record Document(String name, List<Entry> entries, Optional<ImageSize> imageSize, Depth depth, Library library) {
    public static final String SCENE_KEYWORD = "Cardioid";

    /** Where Kalles Fraktaler, Fraktaler 3 and XaoS put their text. */
    private static final List<String> FOREIGN_KEYWORDS = List.of("Comment", "Metadata");

    private static final int MAX_NAMES_LISTED = 12;

    /** One that is no picture of ours. */
    private Document(String name, List<Entry> entries, Library library) {
        this(name, entries, Optional.empty(), Depth.EIGHT, library);
    }

    /** @throws InvalidInputException if the file cannot be read or is not in a format that we know */
    public static Document read(Path file) {
        return read(file, Library.none());
    }

    public static Document read(Path file, Library library) {
        String name = String.valueOf(file.getFileName());
        try {
            if (Files.isDirectory(file)) {
                throw new InvalidInputException("this is a folder, not a file").at(name);
            }
            SourceText source;
            try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                in.mark(PngText.SIGNATURE_LENGTH);
                byte[] first = in.readNBytes(PngText.SIGNATURE_LENGTH);
                if (PngText.isSignature(first)) {
                    return fromPng(name, PngText.read(file, SCENE_KEYWORD));
                }
                in.reset();
                if (JpegComment.isSignature(first)) {
                    return fromJpeg(name, JpegComment.read(name, in));
                }
                source = SourceText.read(name, in);
            }
            return new Document(name, entriesOf(source, file, library), library);
        } catch (IOException failure) {
            throw new InvalidInputException(FileErrors.describe(failure)).at("cannot read " + file);
        }
    }

    public static Document readFileOrFolder(Path path, Library library) {
        return readFileOrFolder(path, library, () -> {});
    }

    /**
     * A folder holds the entries of all its files, or failing those, of the folders within it.
     *
     * @param checkpoint runs between files, and cancels the reading by throwing
     */
    public static Document readFileOrFolder(Path path, Library library, Runnable checkpoint) {
        if (!Files.isDirectory(path)) {
            return read(path, library);
        }
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        try {
            List<Entry> entries = Folder.entries(path, library, checkpoint);
            if (entries.isEmpty()) {
                throw new InvalidInputException("this folder holds no scene, location, formula or palette").at(name);
            }
            return new Document(name, entries, library);
        } catch (IOException failure) {
            throw new InvalidInputException(FileErrors.describe(failure)).at("cannot read " + path);
        }
    }

    public static Document paste(String text, Library library) {
        String name = "Pasted text";
        if (text.length() > SourceText.MAX_BYTES) {
            throw SourceText.tooLarge(name);
        }
        return new Document(name, entriesOf(SourceText.of(name, text), null, library), library);
    }

    private static Document fromPng(String name, PngText png) {
        Optional<String> scene = png.text(SCENE_KEYWORD);
        if (scene.isPresent()) {
            return new Document(
                    name,
                    List.of(new SceneReader(SourceText.of(name, scene.get()))),
                    png.size(),
                    png.format().depth(),
                    Library.none());
        }
        return fromPicture(
                name,
                FOREIGN_KEYWORDS.stream()
                        .flatMap(keyword -> png.text(keyword).stream())
                        .map(text -> SourceText.of(name, text)));
    }

    private static Document fromJpeg(String name, JpegComment jpeg) {
        return SceneReader.recognises(jpeg.text())
                ? new Document(name, List.of(new SceneReader(jpeg.text())), jpeg.size(), Depth.EIGHT, Library.none())
                : fromPicture(name, Stream.of(jpeg.text()));
    }

    private static Document fromPicture(String name, Stream<SourceText> texts) {
        List<Entry> entries = texts.flatMap(text -> ForeignFormats.read(text, null, Library.none()).stream())
                .toList();
        if (entries.isEmpty()) {
            throw new InvalidInputException("this picture holds no scene or location").at(name);
        }
        return new Document(name, entries, Library.none());
    }

    private static List<Entry> entriesOf(SourceText source, @Nullable Path file, Library library) {
        if (SceneReader.recognises(source)) {
            return List.of(SceneReader.entryOf(source));
        }
        if (ShortLocation.recognises(source)) {
            return List.of(new ShortLocation(source));
        }
        List<Entry> foreign = ForeignFormats.read(source, file, library);
        List<Entry> entries = foreign.isEmpty() ? PlainFormula.read(source) : foreign;
        if (entries.isEmpty()) {
            throw source.fault(
                    source.text().isBlank()
                            ? "there is nothing in it"
                            : "this is not a scene, location, formula or palette in a format that Cardioid knows");
        }
        return entries;
    }

    /** The entry of that name, in any letter case, or "#2" for the second. With no name, the first. */
    public Entry entry(@Nullable String wanted) {
        if (wanted == null) {
            return entries.get(0);
        }
        return entries.stream()
                .filter(entry -> entry.name().equals(wanted))
                .findFirst()
                .or(() -> entries.stream()
                        .filter(entry -> entry.name().equalsIgnoreCase(wanted.strip()))
                        .findFirst())
                .or(() -> IntStream.rangeClosed(1, entries.size())
                        .filter(number -> wanted.equals("#" + number))
                        .mapToObj(number -> entries.get(number - 1))
                        .findFirst())
                .orElseThrow(() -> new InvalidInputException(
                                "no entry is named " + InvalidInputException.quote(wanted) + "; it has " + names())
                        .at(name));
    }

    public String names() {
        return names(entries);
    }

    /** The first few, quoted. */
    public static String names(List<Entry> entries) {
        return entries.stream()
                        .limit(MAX_NAMES_LISTED)
                        .map(entry -> InvalidInputException.quote(entry.name()))
                        .collect(Collectors.joining(", "))
                + (entries.size() > MAX_NAMES_LISTED ? " and " + (entries.size() - MAX_NAMES_LISTED) + " more" : "");
    }
}
