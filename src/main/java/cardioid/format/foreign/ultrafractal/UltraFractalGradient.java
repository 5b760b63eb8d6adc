package cardioid.format.foreign.ultrafractal;

import cardioid.color.Srgb;
import cardioid.format.foreign.Block;
import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.layer.Palette;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the gradients of an Ultra Fractal .ugr file. */
public final class UltraFractalGradient {
    private static final Pattern SIGNATURE = Pattern.compile("(?i)\\bgradient\\h*+:");
    /** Ultra Fractal's gradients have the indices 0 to 399. */
    private static final int POSITIONS = 400;

    private final SourceText source;
    private final NavigableMap<Integer, Integer> nodes = new TreeMap<>();
    private String title;
    private boolean inGradient;
    private int index;

    private UltraFractalGradient(Block block) {
        source = block.source();
        title = block.name();
    }

    public static boolean recognises(SourceText source) {
        return source.contains(SIGNATURE) && source.contains(Pattern.compile("(?i)\\bindex\\h*+="));
    }

    public static List<Entry> read(SourceText source) {
        return Block.findAll(source).stream()
                .filter(block -> block.contains(SIGNATURE) && !block.name().equalsIgnoreCase("comment"))
                .filter(block -> !UltraFractalFormula.isWrittenIn(block))
                .<Entry>map(
                        block -> new Entry.Colors(block.name(), () -> new UltraFractalGradient(block).palette(block)))
                .toList();
    }

    /** The first gradient of a location. */
    static Optional<Palette> of(Block block) {
        return block.contains(SIGNATURE)
                ? Optional.of(new UltraFractalGradient(block).palette(block))
                : Optional.empty();
    }

    private Palette palette(Block block) {
        block.forEach(this::visit);
        if (nodes.isEmpty()) {
            throw source.fault(block.start(), "the gradient has no colours");
        }
        return Palette.cycle(
                title, IntStream.range(0, POSITIONS).map(this::colorAt).toArray());
    }

    /** The opacity section has index keys too, and they are not colours. */
    private void visit(String key, String value, int offset) {
        if (key.endsWith(":")) {
            inGradient = key.equals("gradient:") && nodes.isEmpty();
        } else if (inGradient && key.equals("title")) {
            title = value;
        } else if (inGradient && key.equals("index")) {
            index = Math.floorMod(source.at(offset, () -> Numbers.whole(value)), POSITIONS);
        } else if (inGradient && key.equals("color")) {
            int redLowest = source.at(offset, () -> Numbers.decimal(value).intValue());
            nodes.put(index, Integer.reverseBytes(redLowest) >>> 8);
        }
    }

    /** Blends in sRGB, as the program does, round the end of the cycle too. */
    private int colorAt(int position) {
        Map.Entry<Integer, Integer> before = Objects.requireNonNullElse(nodes.floorEntry(position), nodes.lastEntry());
        Map.Entry<Integer, Integer> after = Objects.requireNonNullElse(nodes.higherEntry(position), nodes.firstEntry());
        double span = Math.floorMod(after.getKey() - before.getKey() - 1, POSITIONS) + 1;
        return Srgb.mix(
                before.getValue(), after.getValue(), Math.floorMod(position - before.getKey(), POSITIONS) / span);
    }
}
