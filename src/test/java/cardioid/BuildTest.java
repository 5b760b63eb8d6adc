package cardioid;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.export.poster.JpegExport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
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

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static String packaging(String name) throws IOException {
        return Files.readString(Path.of("src/main/packaging", name));
    }

    @Test
    void everyInstallerClaimsTheSameFilesAndLeavesPngAndTomlAlone() throws Exception {
        String[] claimed = {"kfr", "kfp", "par", "frm", "xpf", "upr", "ugr"};
        List<String> onWindows = new ArrayList<>();
        for (String file : matches("--file-associations (\\S+)", inPom("//profile[id='msi']//app.options"))) {
            onWindows.addAll(List.of(matches("extension=(.*)", Files.readString(Path.of(file)))
                    .get(0)
                    .split(",")));
        }
        String mimeTypes = packaging("deb/cardioid-mime.xml");
        String onMac = matches("(?s)<string>Default</string>(.*?)</dict>", packaging("mac/Info.plist"))
                .get(0);

        assertThat(onWindows).containsExactlyInAnyOrder(claimed);
        assertThat(matches("<string>(\\w+)<", onMac)).containsExactlyInAnyOrder(claimed);
        assertThat(matches("pattern=\"\\*\\.(\\w+)", mimeTypes)).containsExactlyInAnyOrder(claimed);
        assertThat(matches("(application/[-\\w]+);", packaging("deb/Cardioid.desktop")))
                .isEqualTo(matches("<mime-type type=\"(.*)\"", mimeTypes));
    }

    @Test
    void finderOffersToOpenEveryKindOfPictureThatWeSave() throws Exception {
        String offered = matches("(?s)<string>Alternate</string>(.*?)</dict>", packaging("mac/Info.plist"))
                .get(0);

        assertThat(matches("<string>(\\w+)<", offered)).contains("png").containsAll(JpegExport.EXTENSIONS);
    }

    @Test
    void everyLauncherGivesTheAppMostOfTheMemory() throws Exception {
        assertThat(inPom("/project/properties/app.memory")).isEqualTo("-XX:MaxRAMPercentage=75");
        assertThat(inPom("/project/properties/app.java")).contains("${app.memory}");
        assertThat(inPom("//arg[contains(@line, '--java-options')]/@line")).contains("${app.java}");
        assertThat(packaging("linux-launcher")).contains("@app.java@");
    }

    @Test
    void theJarAndTheMacAppCanReachApplesExtensions() throws Exception {
        for (String name : List.of("java.desktop/com.apple.eawt", "java.desktop/com.apple.eawt.event")) {
            assertThat(inPom("//Add-Exports").split(" ")).contains(name);
            assertThat(inPom("//profile[id='mac']//app.exports")).contains("--add-exports=" + name + "=cardioid");
        }
    }

    @Test
    void allThreeSystemsAreTestedAndEachPackageIsStartedOnItsOwn() throws Exception {
        assertThat(Files.readString(Path.of(".github/workflows/test.yml")))
                .contains("ubuntu-latest", "windows-latest", "macos-latest", "fail-fast: false");
        assertThat(Files.readString(Path.of(".github/workflows/release.yml")))
                .containsSubsequence("fail-fast: false", ".ci/try-package", "gh release upload")
                .doesNotContain("needs: package");
    }

    @Test
    void aReleaseTakesItsTagsVersionAndServesBothMacs() throws Exception {
        assertThat(inPom("/project/version")).isEqualTo("${revision}");
        assertThat(Files.readString(Path.of(".github/workflows/release.yml")))
                .contains("version=${GITHUB_REF_NAME#v}", "-Drevision=\"$version\"")
                .contains("type: dmg, arch: arm64", "-intel, type: dmg, arch: x64");
    }
}
