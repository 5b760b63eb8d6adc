package cardioid.benchmark;

import cardioid.support.Jar;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Timing and printing. */
final class Report {
    private static final double ENOUGH_SECONDS = 4;

    interface Work {
        void run() throws Exception;
    }

    private Report() {}

    static void line(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static void table(String... headings) {
        line("%n| %s |%n|%s", String.join(" | ", headings), "---|".repeat(headings.length));
    }

    static double seconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The best of the runs, since noise only ever adds. Slow work is repeated less. */
    static double best(int runs, Work work) throws Exception {
        double best = Double.MAX_VALUE;
        double total = 0;
        for (int run = 0; run < runs && total < ENOUGH_SECONDS; run++) {
            double time = seconds(work);
            best = Math.min(best, time);
            total += time;
        }
        return best;
    }

    /** The best time of each. They take turns, so that a noisy moment hits them all. */
    static double[] takingTurns(int rounds, Work... works) throws Exception {
        double[] best = new double[works.length];
        Arrays.fill(best, Double.MAX_VALUE);
        for (int round = 0;
                round < rounds
                        && (round < 2 || round * Arrays.stream(best).max().orElseThrow() < 2 * ENOUGH_SECONDS);
                round++) {
            for (int i = 0; i < works.length; i++) {
                best[i] = Math.min(best[i], seconds(works[i]));
            }
        }
        return best;
    }

    static double geometricMean(List<Double> values) {
        return Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow());
    }

    static double quantile(List<Double> values, double share) {
        List<Double> sorted = values.stream().sorted().toList();
        return sorted.get((int) Math.min(sorted.size() - 1, share * sorted.size()));
    }

    static Path scratch() throws IOException {
        return Files.createDirectories(Path.of("target", "benchmark").toAbsolutePath());
    }

    static void run(ProcessBuilder command) throws Exception {
        Jar.Outcome outcome = Jar.run(command);
        if (outcome.status() != 0) {
            throw new IllegalStateException(outcome.output());
        }
    }

    /** A main class of the tests, in a process of its own that gets the product from the jar. */
    static ProcessBuilder java(String options, Class<?> main, String argument) {
        List<String> words = new ArrayList<>(List.of(Jar.JAVA));
        words.addAll(Jar.split(options
                + " --add-exports java.base/jdk.internal.module=ALL-UNNAMED --enable-native-access=ALL-UNNAMED -cp"));
        words.addAll(
                List.of(Jar.FILE + File.pathSeparator + Path.of("target", "test-classes"), main.getName(), argument));
        return new ProcessBuilder(words);
    }
}
