package cardioid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.state.StateFolder;
import cardioid.support.Jar;
import cardioid.support.Scenes;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainParserTest {
    private static final PrintWriter NOWHERE = new PrintWriter(Writer.nullWriter());

    private static final List<String> VALUES = List.of(
            "1",
            "-1",
            "-.5",
            "-0.8,0.156",
            "a=-1",
            "z^2 + c",
            "\"a b\"",
            "${user.home}",
            "@file",
            "false",
            "фото.png",
            "=",
            " ",
            "",
            "-",
            "--",
            "-x",
            "-x1",
            "-i",
            "-z^2",
            "-h",
            "--mirror",
            "--no-list",
            "-1=2");

    @TempDir
    Path folder;

    private Syntax syntaxOf(String command) {
        Terminal terminal = new Terminal(NOWHERE, false);
        Surroundings surroundings =
                new Surroundings(Scenes.SELECTOR, new StateFolder(folder, terminal::say), terminal, NOWHERE);
        return Cli.command(command, surroundings, launch -> {}).syntax();
    }

    private static List<List<String>> valuesIn(Syntax syntax) {
        return syntax.options().stream().map(Option::values).toList();
    }

    private static String any(List<String> words, Random random) {
        return words.get(random.nextInt(words.size()));
    }

    private static List<String> randomLine(Syntax syntax, Random random) {
        List<String> words = new ArrayList<>();
        Option option = syntax.options().get(0);
        for (int count = random.nextInt(4); count >= 0; count--) {
            if (random.nextInt(3) > 0) {
                option = syntax.options().get(random.nextInt(syntax.options().size()));
            }
            String value = any(VALUES, random);
            String name = option.names.isEmpty() ? value : any(option.names, random);
            switch (random.nextInt(option.takesValue() ? 8 : 4)) {
                case 0 -> words.add(name + "=" + value);
                case 1 -> words.add(option.takesValue() ? value : name.replace("--", "--no-"));
                case 2, 3 -> words.add(name);
                default -> words.addAll(List.of(name, value));
            }
        }
        return words;
    }

    @ParameterizedTest
    @ValueSource(strings = {RenderCommand.NAME, VideoCommand.NAME, WindowCommand.NAME})
    void readsALineAsPicocliDoesOrLeavesItAlone(String command) {
        Random random = new Random(1);
        int taken = 0;
        for (int line = 0; line < 2000; line++) {
            Syntax plain = syntaxOf(command);
            Syntax full = syntaxOf(command);
            List<String> words = randomLine(plain, random);
            if (PlainParser.read(plain, words)) {
                taken++;
                assertThat(FullParser.read(full, List.of(), words, NOWHERE)).contains(command);
            }
            assertThat(valuesIn(plain)).as("%s", words).isEqualTo(valuesIn(full));
        }
        assertThat(taken).isBetween(200, 1800);
    }

    @Test
    void takesTheUsualLines() {
        String line = "in.kfr -x -0.75 -y .1 --julia=-0.8,0.156 --no-mirror --param a=1 --param b=2 -o out.png";

        assertThat(PlainParser.read(syntaxOf(RenderCommand.NAME), Jar.split(line)))
                .isTrue();
    }
}
