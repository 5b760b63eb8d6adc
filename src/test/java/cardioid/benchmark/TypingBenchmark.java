package cardioid.benchmark;

import cardioid.model.fractal.Formula;
import cardioid.model.view.ImageSize;
import cardioid.state.Launch;
import cardioid.support.WindowDriver;
import cardioid.ui.kit.CodeArea;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;

/** From an edit in the real window's formula to the first picture of it. No formula has been seen before. */
final class TypingBenchmark {
    private static final List<String> FORMULAS = List.of(
            "z^3 + c",
            "z^3 - z/2 + c",
            "c z (1 - z)",
            "c sin(z)",
            "z - (z^3 - 1)/(3z^2)",
            "z^2 - 0.8 + 0.156i",
            "cos(z) + c",
            "z^2 + c/z^2",
            "z^2.5 + c",
            "z - (z^4 - 1)/(4z^3) + c",
            "conj(z)^3 + a z + c",
            "c exp(z)",
            "z^2 + c next fold(z)^2 + c",
            "z - tan(z)",
            "((z^2 + c - 1)/(2z + c - 2))^2",
            "c cosh(z) + z/9",
            "z^4 + z^2 + c",
            "sqrt(z^4 + c) + z^2",
            "z^2 log(z + 2) + c",
            "(z + c)^3 - z");

    private TypingBenchmark() {}

    static void run() throws Exception {
        Path state = Files.createTempDirectory(Report.scratch(), "state");
        try (WindowDriver window = new WindowDriver(state, new Launch(2, new ImageSize(990, 720), null, null))) {
            window.press(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_F);
            CodeArea area = window.find(CodeArea.class, "Formula");
            BlockingQueue<Long> shown = new LinkedBlockingQueue<>();
            AtomicReference<String> awaited = new AtomicReference<>();
            WindowDriver.tell(() -> window.view().addOverlay(g -> {
                boolean drawn = window.main.context.scene().fractal() instanceof Formula formula
                        && formula.text().text().equals(awaited.get())
                        && window.main.context.scene().tuned();
                window.view().display().read(picture -> {
                    if (drawn && picture.grid().equals(window.view().grid())) {
                        shown.add(System.nanoTime());
                    }
                });
            }));
            List<Double> millis = new ArrayList<>();
            for (String formula : FORMULAS) {
                // Another view first, so that the old picture cannot pass for the new one.
                WindowDriver.tell(() -> window.main
                        .context
                        .model()
                        .go(window.main.context.scene().viewport().zoomed(1.1, 0, 0)));
                window.settle();
                awaited.set(formula);
                shown.clear();
                long start = System.nanoTime();
                WindowDriver.tell(() -> area.setText(formula));
                millis.add((shown.take() - start) / 1e6);
            }
            Report.line(
                    "%nFrom a keystroke to the first picture: median %.0f ms, worst %.0f ms, of %s.",
                    Report.quantile(millis, 0.5),
                    Collections.max(millis),
                    millis.stream().map(Math::round).toList());
        }
    }
}
