package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.color.encode.PixelFormat;
import cardioid.color.shade.Shader;
import cardioid.export.poster.PngExport;
import cardioid.format.png.PngEncoder;
import cardioid.format.text.Entry;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Palette;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.Fixtures;
import cardioid.support.Scenes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them, and files that are damaged or far too large. */
class UntidyFilesTest {
    @TempDir
    Path folder;

    static List<String> textFiles() {
        return Fixtures.textFiles();
    }

    /** A palette's name comes from the file's, and a formula keeps its layout. What they draw stands in for those. */
    private static List<Object> sceneIn(Path file) {
        Scene scene = Fixtures.open(file, null).scene();
        // Two files that were both passed over would give the same scene too.
        assertThat(scene).isNotEqualTo(Scenes.HOME);
        Scene nameless = scene.withColors(scene.colors()
                .withPalette(new Palette("", scene.colors().palette().stops())));
        if (scene.fractal() instanceof Formula formula && formula.classicPower() == 0) {
            return List.of(
                    nameless.withFractal(Formula.MANDELBROT),
                    Arrays.toString(Scenes.samples(scene, new ImageSize(16, 12)).counts));
        }
        return List.of(nameless);
    }

    @ParameterizedTest
    @MethodSource("textFiles")
    void everyWayOfSavingGivesTheSameScene(String name) throws IOException {
        String clean = Files.readString(Fixtures.path(name)).replace("\r\n", "\n");
        Map<String, byte[]> variants = new HashMap<>(Map.of(
                "UTF-16 with a mark",
                ("\uFEFF" + clean).getBytes(StandardCharsets.UTF_16LE),
                "UTF-16 without",
                clean.getBytes(StandardCharsets.UTF_16BE),
                "no-break spaces in a fence",
                ("```text\n" + clean.replace(" ", "\u00A0").replace("At\u00A0dawn", "At dawn") + "```\n")
                        .getBytes(StandardCharsets.UTF_8),
                "a code page",
                ("Où ça\n" + clean).getBytes(StandardCharsets.ISO_8859_1)));
        Map.of(
                        "a mark",
                        "\uFEFF" + clean,
                        "CR LF",
                        clean.replace("\n", "\r\n"),
                        "CR",
                        clean.replace("\n", "\r"),
                        "tabs",
                        clean.replace(" ", "\t"),
                        "blank lines",
                        "\n\n" + clean.replace("\n", "\n\n"),
                        "a title",
                        "My best find (2024)\n\n" + clean,
                        "a subject",
                        "Re: 3 nice spots\n" + clean,
                        "a title like a key",
                        (name.endsWith("kfr") ? "" : "Zoom: 20\n") + clean,
                        "Ctrl-Z",
                        clean + "\u001A",
                        "capitals",
                        Pattern.compile("(?<!colors=[^\\s]{0,99})[a-z]")
                                .matcher(clean)
                                .replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT)))
                .forEach((change, text) -> variants.put(change, text.getBytes(StandardCharsets.UTF_8)));

        for (Map.Entry<String, byte[]> variant : variants.entrySet()) {
            Path file = Files.write(folder.resolve("my copy of " + name + ".txt"), variant.getValue());
            assertThat(sceneIn(file)).as(variant.getKey()).isEqualTo(sceneIn(Fixtures.path(name)));
        }
    }

    @ParameterizedTest
    @MethodSource("textFiles")
    @ValueSource(strings = "format-1.png")
    void aMutatedFileEndsInASceneOrAClearError(String name) throws IOException {
        Random random = new Random(name.hashCode());
        String clean = Files.readString(Fixtures.path(name), StandardCharsets.ISO_8859_1);
        List<String> splices = List.of(
                "",
                "-",
                "0",
                "9999999999",
                "e999",
                "e-400",
                "{",
                "}",
                "(",
                ")",
                "\"",
                "=",
                "/",
                "\n",
                "\\\n",
                "<",
                ",",
                ":",
                "[",
                "\0",
                " ",
                ";",
                ".",
                "#",
                "@",
                "nan");
        int opened = 0;
        int refused = 0;
        for (int attempt = 0; attempt < 1200; attempt++) {
            StringBuilder text = new StringBuilder(clean);
            for (int edit = random.nextInt(3); edit >= 0 && !text.isEmpty(); edit--) {
                int at = random.nextInt(Math.min(text.length(), 1600));
                text.replace(
                        at,
                        at + (random.nextInt(20) == 0 ? random.nextInt(300) : random.nextInt(3)),
                        splices.get(random.nextInt(splices.size())));
            }
            Path file = overwrite(folder.resolve(name), text.toString());
            try {
                for (Entry entry : Document.read(file).entries()) {
                    Scene scene =
                            entry.open(Scenes.HOME, Fixtures.FOUR_BY_THREE).scene();
                    assertThat(Scenes.colors(new Shader(scene), new Samples(1, scene.measures()))[0])
                            .isBetween(0, 0xFFFFFF);
                    opened++;
                }
            } catch (InvalidInputException clear) {
                assertThat(clear.getMessage()).startsWith(name).doesNotContain("\n");
                refused++;
            }
        }
        assertThat(opened).isPositive();
        assertThat(refused).isPositive();
    }

    /** In place. Emptying or deleting a file can make a file system wait for its disk, thousands of times here. */
    private static Path overwrite(Path file, String text) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.truncate(channel.write(StandardCharsets.ISO_8859_1.encode(text)));
        }
        return file;
    }

    private Path pngWith(String type, byte[] data) throws IOException {
        byte[] plain = PngEncoder.assemble(
                new ImageSize(1, 1), PixelFormat.RGB, Map.of(), List.of(PngEncoder.strip(new int[1], false, 0, 1, 1)));
        ByteBuffer file = ByteBuffer.allocate(plain.length + data.length + 12)
                .put(plain, 0, plain.length - 12)
                .putInt(data.length);
        CRC32 crc = new CRC32();
        crc.update(type.getBytes(StandardCharsets.US_ASCII));
        crc.update(data);
        file.put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data)
                .putInt((int) crc.getValue())
                .put(plain, plain.length - 12, 12);
        return Files.write(folder.resolve("picture.png"), file.array());
    }

    private static byte[] compressed(String keyword, byte[] text) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write((keyword + "\0\0").getBytes(StandardCharsets.US_ASCII));
        try (OutputStream deflated = new DeflaterOutputStream(out)) {
            deflated.write(text);
        }
        return out.toByteArray();
    }

    @Test
    void otherProgramsTextIsFoundBehindThePixels() throws IOException {
        byte[] plain =
                ("comment\0" + Files.readString(Fixtures.path("spiral.kfr"))).getBytes(StandardCharsets.US_ASCII);

        assertThat(sceneIn(pngWith("tEXt", plain))).isEqualTo(sceneIn(Fixtures.path("spiral.kfr")));
        assertThat(sceneIn(pngWith("zTXt", compressed("Comment", Files.readAllBytes(Fixtures.path("ship.f3.toml"))))))
                .isEqualTo(sceneIn(Fixtures.path("ship.f3.toml")));
    }

    @Test
    void ourOwnPngNeedsNoPixelsToOpen() throws IOException {
        ImageSize huge = new ImageSize(120_000, 100_000);
        Path header = Files.write(
                folder.resolve("huge.png"),
                PngEncoder.header(huge, PixelFormat.RGB, 0, PngExport.textsFor(Scenes.HOME)));

        assertThat(Document.read(header).imageSize()).contains(huge);
    }

    @Test
    void whatIsAbsurdlyLargeIsRefused() throws IOException {
        Path bomb = pngWith("zTXt", compressed("Comment", new byte[17 << 20]));
        Path large = Files.write(folder.resolve("large.kfr"), new byte[17 << 20]);

        assertThatThrownBy(() -> Document.read(bomb)).hasMessageContaining("larger than 16 MB");
        assertThatThrownBy(() -> Document.read(large)).hasMessageContaining("larger than 16 MB");
        assertThatThrownBy(() -> Fixtures.paste("[location]\na = " + "[".repeat(100_000)))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> Fixtures.paste("(initstate)" + "(".repeat(100_000)))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> Fixtures.paste("Re: 0." + "7".repeat(3_000_000)))
                .hasMessageContaining("digits");
    }
}
