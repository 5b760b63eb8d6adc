package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cardioid.format.foreign.fractint.Library;
import cardioid.format.text.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
    @TempDir
    Path root;

    private void write(String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(root.resolve(name).getParent());
            Files.writeString(root.resolve(name), name.endsWith(".kfr") ? "Re: 0\nIm: 0\nZoom: 1" : "Places I like!");
        }
    }

    private List<String> names() {
        return Document.readFileOrFolder(root, Library.none()).entries().stream()
                .map(Entry::name)
                .toList();
    }

    @Test
    void aFolderWithNothingOfItsOwnGivesTheTreeBelowIt() throws IOException {
        write("README.md", "b/one.kfr", "A/one.kfr", "A/deeper/two.kfr", "A/broken.par", ".git/hidden.kfr");

        assertThat(names()).containsExactly("A/broken.par", "A/deeper/two.kfr", "A/one.kfr", "b/one.kfr");
    }

    @Test
    void aFolderWithEntriesOfItsOwnGivesOnlyThose() throws IOException {
        write("own.kfr", "a/one.kfr");

        assertThat(names()).containsExactly("own.kfr");
    }

    @Test
    void linksLeadToEachFolderOnce() throws IOException {
        assumeTrue(root.getFileSystem().supportedFileAttributeViews().contains("posix"));
        write("a/one.kfr");
        Files.createSymbolicLink(root.resolve("a/up"), root);
        Files.createSymbolicLink(root.resolve("b"), root.resolve("a"));
        Files.createSymbolicLink(root.resolve("c"), root.resolve("c"));

        assertThat(names()).containsExactly("a/one.kfr");
    }

    @Test
    void theLimitCountsTheWholeTree() throws IOException {
        write("a/one.kfr", "b/one.kfr");
        for (int i = 0; i < 10_000; i++) {
            Files.createFile(root.resolve((i % 2 == 0 ? "a/" : "b/") + i));
        }

        assertThatThrownBy(this::names).hasMessageContaining("more than 10,000 files");
    }

    @Test
    void aCancelIsHeardBeforeEachFileIsListedOrRead() throws IOException {
        write("a/1.kfr", "a/2.kfr", "a/3.kfr");
        AtomicInteger checks = new AtomicInteger();

        Document.readFileOrFolder(root, Library.none(), checks::incrementAndGet);

        assertThat(checks).hasValue(2 * 4);
        assertThatThrownBy(() -> Document.readFileOrFolder(root, Library.none(), () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }
}
