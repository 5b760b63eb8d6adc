package cardioid.format.foreign.fractint;

import cardioid.format.foreign.Block;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the formulas and palettes that Fractint's entries name: beside their file, and anywhere within the user's
 * folders. Only a plain name is looked for, so a stranger's file can reach nothing else. Any thread may use it.
 */
public final class Library {
    /** With MAX_FILES, this bounds the search when the user names a huge folder, such as a whole disk. */
    private static final int MAX_DEPTH = 8;

    private static final int MAX_FILES = 200_000;

    private final Supplier<List<Path>> folders;

    // Guarded by this. Files go by their names in lower case, as do formulas.
    private final Map<List<Object>, Map<String, List<Path>>> listings = new HashMap<>();
    private final Map<Path, Map<String, Block>> formulas = new HashMap<>();
    private @Nullable List<Path> userFolders;

    /** @param folders is asked when something is first looked for */
    public Library(Supplier<List<Path>> folders) {
        this.folders = folders;
    }

    /** With no folders of the user's. */
    public static Library none() {
        return new Library(List::of);
    }

    /** The next search looks at the folders afresh. */
    public synchronized void refresh() {
        listings.clear();
        formulas.clear();
        userFolders = null;
    }

    /** The name may lack its extension, and may have the folders of its author's disk before it. */
    private static String fileName(String name, String extension) {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("(?s).*[/\\\\:]", "");
        return plain.contains(".") ? plain : plain + extension;
    }

    synchronized Optional<SourceText> map(String name, @Nullable Path beside) {
        return filesNamed(fileName(name, ".map"), beside)
                .flatMap(file -> textOf(file).stream())
                .findFirst();
    }

    /** Looks in the named file first, and then in every .frm file, as Fractint does. */
    synchronized Optional<Block> formula(String name, String file, @Nullable Path beside) {
        String key = name.toLowerCase(Locale.ROOT);
        Optional<Block> named = firstWith(key, filesNamed(fileName(file, ".frm"), beside));
        return named.isPresent()
                ? named
                : firstWith(
                        key,
                        listingsFor(beside)
                                .flatMap(listing -> listing.entrySet().stream())
                                .filter(entry -> entry.getKey().endsWith(".frm"))
                                .flatMap(entry -> entry.getValue().stream()));
    }

    static boolean isFrom(Block formula, String file) {
        return formula.source().name().equalsIgnoreCase(fileName(file, ".frm"));
    }

    private Optional<Block> firstWith(String key, Stream<Path> files) {
        return files.map(file ->
                        formulas.computeIfAbsent(file, Library::formulasIn).get(key))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static Map<String, Block> formulasIn(Path file) {
        try {
            return textOf(file)
                    .map(source -> FractintFrm.byName(Block.findAll(source)))
                    .orElse(Map.of());
        } catch (InvalidInputException tooMany) {
            return Map.of();
        }
    }

    private Stream<Path> filesNamed(String name, @Nullable Path beside) {
        return listingsFor(beside).flatMap(listing -> listing.getOrDefault(name, List.of()).stream());
    }

    private Stream<Map<String, List<Path>>> listingsFor(@Nullable Path beside) {
        if (userFolders == null) {
            userFolders = folders.get();
        }
        return Stream.concat(
                Stream.ofNullable(beside)
                        .map(file -> file.toAbsolutePath().getParent())
                        .map(own -> listing(own, 1)),
                userFolders.stream().map(folder -> listing(folder, MAX_DEPTH)));
    }

    private Map<String, List<Path>> listing(Path folder, int depth) {
        return listings.computeIfAbsent(List.of(folder, depth), key -> list(folder, depth));
    }

    /** What cannot be read is passed over. */
    private static Map<String, List<Path>> list(Path folder, int depth) {
        Map<String, List<Path>> files = new TreeMap<>();
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
                private int seen;

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile()) {
                        files.computeIfAbsent(
                                        fileName(String.valueOf(file.getFileName()), ""), name -> new ArrayList<>())
                                .add(file);
                    }
                    return ++seen < MAX_FILES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException unlisted) {
            // What has been found so far still serves.
        }
        files.values().forEach(Collections::sort);
        return files;
    }

    private static Optional<SourceText> textOf(Path file) {
        try {
            return Optional.of(SourceText.read(file));
        } catch (IOException | InvalidInputException unreadable) {
            return Optional.empty();
        }
    }
}
