package cardioid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Formula;
import cardioid.model.view.PlanePoint;
import cardioid.support.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastedFormulaTest {
    @TempDir
    Path folder;

    private CommandRun render(String... options) {
        Stream<String> output = Stream.of("-o", folder.resolve("out.toml").toString());
        return CommandRun.of(
                folder,
                Stream.of(Stream.of("render"), Stream.of(options), output)
                        .flatMap(words -> words)
                        .toArray(String[]::new));
    }

    private Formula written() {
        return (Formula) CommandRun.sceneIn(folder.resolve("out.toml")).fractal();
    }

    @Test
    void aSceneHoldsThePlainTextAndReopensInSilence() {
        assertThat(render("--formula", "f(z) = z**2 + 0.156j").succeeded().err())
                .contains("imaginary unit");
        assertThat(written().text().text()).isEqualTo("z^2 + 0.156i");
        assertThat(render(folder.resolve("out.toml").toString()).succeeded().err())
                .isEmpty();
    }

    @Test
    void theWrittenFormIsKeptWhileItSaysWhatTheTextDoes() throws IOException {
        render("--formula", "z_{n+1} = z_n^3 + c").succeeded();
        assertThat(written().text().written()).isEqualTo("z_{n+1} = z_n^3 + c");

        Path scene = folder.resolve("out.toml");
        Files.writeString(scene, Files.readString(scene).replace("z^3", "z^4"));
        assertThat(written().text().written()).isEqualTo("z = z^4 + c");
    }

    @Test
    void aJThatIsGivenAValueIsAParameterThenAndLater() {
        assertThat(render("--formula", "z^2 + 2j", "--param", "J=0.5")
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(written().allParameters()).containsOnlyKeys("j");
    }

    @Test
    void aFormulaCloseToANameIsStillAFormula() {
        render("--formula", "sinz").succeeded();
        assertThat(written().text().text()).isEqualTo("sinz");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "z^2 + sinn(z) + c § typo.txt, line 1: 'sinn' is not a known function",
                "~# A cubic with a slip in it~w = z^3~w + * c § typo.txt, line 4: a value is missing",
                "Shopping for Friday (from a to z): apples, bread, cheese § this is not a scene"
            })
    void aFileThatIsMeantAsAFormulaIsToldItsFault(String text, String words) throws IOException {
        Path file = Files.writeString(folder.resolve("typo.txt"), text.replace('~', '\n'));

        CommandRun run = render(file.toString());

        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains(words);
    }

    @Test
    void aParameterWithADecimalCommaIsRefusedAsAmbiguous() {
        CommandRun run = render("--formula", "z^2 + a z + c", "--param", "a=0,125");

        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains("write 0.125 or 0+125i");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {"0,1 § 0 § 1 § true", "0.5,12 § 0.5 § 12 § false", "2,0 § 2 § 0 § false", "0, 12 § 0 § 12 § false"
            })
    void aPairStillSetsBothParts(String value, String re, String im, boolean isRemarkedOn) {
        CommandRun run =
                render("--formula", "z^2 + a z + c", "--param", "a=" + value).succeeded();

        assertThat(written().parameter("a")).isEqualTo(PlanePoint.of(re, im));
        assertThat(run.err().contains("ambiguous")).isEqualTo(isRemarkedOn);
    }
}
