package cardioid.cli.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WideArgumentsTest {
    private static List<String> words(String text) {
        return List.of(text.split(";"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cardioid.exe;фото.png                          | ????.png              | фото.png
            Cardioid.exe;Łódź.kfr                          | Lódz.kfr              | Łódź.kfr
            Cardioid.exe;--formula;z² − c                  | --formula;z² - c      | --formula;z² − c
            java;-Dx=я;-jar;я.jar;render;-o;図.png          | render;-o;?.png       | render;-o;図.png
            java;-cp;a.jar;cardioid.Main;фото.png          | ????.png              | фото.png
            java;-jar;a.jar;фото.png                       | home.png;????.png     | фото.png
            java;-jar;я.jar;*.kfr                          | a.kfr                 | a.kfr
            java;-jar;a.jar;render;*.kfr;-o;я.png          | render;a.kfr;-o;?.png | render;a.kfr;-o;я.png
            java;@options;я.png                            | render;?.png          | render;?.png
            """)
    void lettersOutsideTheCodePageComeBack(String commandLine, String narrowed, String meant) {
        assertThat(WideArguments.restore(words(narrowed), words(commandLine), commandLine.startsWith("Cardioid")))
                .isEqualTo(words(meant));
    }
}
