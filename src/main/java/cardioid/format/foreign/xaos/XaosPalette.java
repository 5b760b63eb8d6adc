package cardioid.format.foreign.xaos;

import cardioid.color.Srgb;
import cardioid.format.foreign.Import;
import cardioid.model.layer.Palette;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * XaoS's table of colours: keys at even steps, blended in sRGB. Entry 0 is the inside's, and counts take the rest. A
 * file gives a random palette only by its algorithm and seed, so the numbers here must match XaoS's own, and so must
 * the order in which the dice are thrown.
 *
 * @param shift the number of entries by which the counts' colours have been turned
 */
record XaosPalette(List<Integer> keys, int entriesPerKey, int shift) {
    private static final int ENTRIES = 65_534;
    private static final int MAX_KEYS = 4096;
    private static final int USUAL_ENTRIES_PER_KEY = 8;

    /** XaoS's default palette. */
    private static final List<Integer> USUAL_KEYS = List.of(
            0x000000, 0x7877ee, 0x180719, 0xc5421c, 0x1d120b, 0x872e47, 0x181b0d, 0xf1e680, 0x111f18, 0xf0a28b,
            0x0b041e, 0x6a57bd, 0x1d150e, 0x0c8c76, 0x0a061d, 0x32904d, 0x160018, 0x94bcf3, 0x042007, 0xe7920e,
            0x0a0d14, 0xb89344, 0x0d1c03, 0xa9f898, 0x040022, 0x3e5330, 0x071516, 0x9861b8, 0x08030c, 0xf75ceb,
            0x1f2010);

    /** The random numbers behind a palette: the C standard's sample generator, cut to its low 24 bits. */
    private static final class Dice {
        private static final int MASK = 0xFFFFFF;

        private int state;

        Dice(int seed) {
            state = seed;
        }

        int next() {
            state = (state * 1103515245 + 12345) & MASK;
            return state;
        }

        int color(int levels) {
            return (next() % levels << 16) | (next() % levels << 8) | (next() % levels);
        }
    }

    static XaosPalette usual(int shift) {
        return new XaosPalette(USUAL_KEYS, USUAL_ENTRIES_PER_KEY, shift);
    }

    static XaosPalette listed(List<Integer> keys) {
        return new XaosPalette(keys, USUAL_ENTRIES_PER_KEY, 0);
    }

    static XaosPalette random(int algorithm, int seed, int shift) {
        if (algorithm < 1 || algorithm > 3) {
            throw Import.unsupported("the kind of palette " + algorithm);
        }
        Dice first = new Dice(seed);
        Dice dice = new Dice(first.next());
        boolean white = first.next() % 2 == 1;
        int sum = IntStream.range(0, 4)
                .map(i -> (int) (first.next() / (double) Dice.MASK * 89))
                .sum();
        int entriesPerKey = Math.max(USUAL_ENTRIES_PER_KEY, Math.abs(sum / 2 - 82));
        int count = Math.min(MAX_KEYS, (ENTRIES - 3 + entriesPerKey) / entriesPerKey);
        List<Integer> keys = new ArrayList<>();
        for (int key = 0; key < count; key++) {
            keys.add(
                    algorithm == 1
                            ? darkAndBright(key, white, dice)
                            : algorithm == 2 ? betweenBlackAndWhite(key, white, dice) : coolAndWarm(key, dice));
        }
        return new XaosPalette(keys, entriesPerKey, shift);
    }

    private static int darkAndBright(int key, boolean white, Dice dice) {
        return white && key == 0 ? 0xFFFFFF : dice.color((key % 2 == 0) == white ? 256 : 35);
    }

    private static int betweenBlackAndWhite(int key, boolean white, Dice dice) {
        return key % 3 == 1 ? dice.color(256) : (key % 3 == 2) == white ? 0xFFFFFF : 0;
    }

    private static int coolAndWarm(int key, Dice dice) {
        if (key % 3 == 0) {
            return key % 6 == 0 ? 0 : 0xFFFFFF;
        }
        int saturation = dice.next() % 256;
        int hue = dice.next() % 96;
        int value = dice.next() % 128;
        boolean dark = (key % 6 > 3) != (key % 3 == 1);
        // A value past 255 wraps in each channel by itself.
        int brightness = dark ? value : value + 192;
        int full = Srgb.fromHsv((hue + (dark ? 58 : 186)) % 256 / 256.0, saturation / 256.0, 1);
        return IntStream.of(16, 8, 0)
                .map(bits -> ((full >> bits & 0xFF) * brightness / 255 & 0xFF) << bits)
                .sum();
    }

    XaosPalette shifted(int more) {
        return new XaosPalette(keys, entriesPerKey, shift % (ENTRIES - 1) + more % (ENTRIES - 1));
    }

    int insideRgb() {
        return keys.get(0);
    }

    private int colorOf(int value) {
        int entry = 1 + Math.floorMod((long) value + shift, ENTRIES - 1);
        int key = entry / entriesPerKey;
        return Srgb.mix(
                keys.get(key % keys.size()),
                keys.get((key + 1) % keys.size()),
                (double) (entry % entriesPerKey) / entriesPerKey);
    }

    /**
     * A palette of part of the table, since all of it would have too many stops. One cycle covers {@code entries}
     * values, of which the last {@code below} stand for the values below 0.
     */
    Palette cycle(String name, int entries, int below) {
        int stride = Math.max(entriesPerKey / 4, entries / 1024);
        List<Palette.Stop> stops = new ArrayList<>();
        for (int place = 0; place < entries; place++) {
            int value = place < entries - below ? place : place - entries;
            int withinKey = (1 + Math.floorMod((long) value + shift, ENTRIES - 1)) % entriesPerKey;
            if (place == 0 || withinKey % stride == 0) {
                stops.add(new Palette.Stop((double) place / entries, colorOf(value)));
            }
        }
        return new Palette(name, stops);
    }
}
