package cardioid.state;

import cardioid.format.text.SourceText;
import cardioid.format.text.TomlFields;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folders in which the user keeps Fractint's formulas and palettes. */
public record FormulaFolders(StateFolder state) {
    /** The one named last comes first. */
    public List<Path> list() {
        return names().stream()
                .flatMap(name -> StateFolder.absolutePath(name).stream())
                .toList();
    }

    private List<String> names() {
        return state.read(
                        file(),
                        file -> TomlFields.parse(SourceText.read(file))
                                .read(
                                        "folders",
                                        List.<String>of(),
                                        value -> TomlFields.list(value).stream()
                                                .map(TomlFields::text)
                                                .toList()))
                .orElse(List.of());
    }

    public void add(Path folder) throws IOException {
        state.write(
                file(),
                Stream.concat(Stream.of(folder.toAbsolutePath().normalize().toString()), names().stream())
                        .distinct()
                        .map(name -> "  " + TomlFields.quoted(name) + ",\n")
                        .collect(Collectors.joining("", "folders = [\n", "]\n")));
    }

    private Path file() {
        return state.root().resolve("formula-folders.toml");
    }
}
