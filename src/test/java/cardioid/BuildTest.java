package cardioid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the build files say about JDKs and systems that the tests do not run on. */
class BuildTest {
    private static String inPom(String query) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        query,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse("pom.xml"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "//artifactId[.='error_prone_core']",
                "//arg[contains(., 'ErrorProne')]",
                "//failOnWarning",
                "//plugin[artifactId='spotless-maven-plugin']//goal"
            })
    void whatDependsOnJavacIsLeftOutOnLaterJdks(String check) throws Exception {
        assertThat(inPom("count(" + check + ")")).isEqualTo("1");
        assertThat(inPom(check + "/ancestor::profile[id='strict']/activation/jdk"))
                .matches("\\[17,\\d+\\)");
    }

    @Test
    void ciIsStrictOnAnyJdk() throws Exception {
        assertThat(Files.readString(Path.of(".ci/run"))).containsPattern("exec mvn .*-Pstrict .*verify");
    }

    @Test
    void windowsGetsALauncherWithAConsole() throws Exception {
        String option = inPom("//profile[id='windows']//app.launchers");

        assertThat(option).startsWith("--add-launcher cardioid-cli=");
        assertThat(Files.readAllLines(Path.of(option.substring(option.indexOf('=') + 1))))
                .contains("win-console=true");
        assertThat(inPom("count(//exec/arg[contains(@line, '${app.launchers}')])"))
                .isEqualTo("1");
    }

    @Test
    void aReleaseTakesItsTagsVersionAndServesBothMacs() throws Exception {
        assertThat(inPom("/project/version")).isEqualTo("${revision}");
        assertThat(Files.readString(Path.of(".github/workflows/release.yml")))
                .contains("version=${GITHUB_REF_NAME#v}", "-Drevision=\"$version\"")
                .contains("type: dmg, arch: arm64", "-intel, type: dmg, arch: x64");
    }
}
