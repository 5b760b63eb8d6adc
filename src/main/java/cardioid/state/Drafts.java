package cardioid.state;

import cardioid.format.text.SourceText;
import cardioid.format.text.TomlFields;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Edits that cannot be read yet, and so are in no scene. Each is filed under the last good text before it. */
public record Drafts(StateFolder state) {
    public Optional<String> after(String good) {
        return state.read(
                fileOf(good), file -> TomlFields.parse(SourceText.read(file)).read("text", "", TomlFields::text));
    }

    public void save(String good, String draft) throws IOException {
        state.write(fileOf(good), "text = " + TomlFields.quoted(draft) + "\n");
    }

    /** Leaves one that another window has filed there since. */
    public void forget(String good, String draft) throws IOException {
        if (after(good).equals(Optional.of(draft))) {
            state.delete(fileOf(good));
        }
    }

    private Path fileOf(String good) {
        return state.fileFor("drafts", good);
    }
}
