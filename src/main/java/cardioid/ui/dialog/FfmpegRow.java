package cardioid.ui.dialog;

import cardioid.export.video.FfmpegSearch;
import cardioid.state.FfmpegChoice;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.Task;
import cardioid.ui.kit.Texts;
import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.SystemInfo;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** Shows which ffmpeg will write the video, or why none can, and lets the user point to one. */
final class FfmpegRow {
    private final Context context;
    private final FileDialogs files;
    private final FfmpegChoice choice;
    private final Consumer<Boolean> onAvailable;
    private final JTextField shown = Controls.named(new JTextField(), "ffmpeg program");
    private final JTextArea remark = Controls.paragraph("ffmpeg remark");
    private final Command choose = new Command("Choose…", this::choose);
    private @Nullable Path program;
    private boolean available;

    /** @param onAvailable hears whether an .mp4 can be written, once that is known and when it changes */
    FfmpegRow(Context context, FileDialogs files, Form form, Consumer<Boolean> onAvailable) {
        this.context = context;
        this.files = files;
        this.onAvailable = onAvailable;
        choice = new FfmpegChoice(context.state());
        shown.setEditable(false);
        shown.setFocusable(false);
        JPanel row = new JPanel(new MigLayout("insets 0, gap 6", "[grow, fill][]"));
        row.add(shown, "width 0:190:");
        row.add(Controls.button(choose));
        form.row("ffmpeg", row);
        remark.setRows(4);
        remark.putClientProperty(FlatClientProperties.STYLE, "font: -1 italic");
        form.wide(remark);
        program = choice.program().orElse(null);
    }

    /** The program for an export to try first. */
    @Nullable
    Path program() {
        return program;
    }

    void search() {
        Path remembered = program;
        shown.setText("Looking…");
        examine((cancel, progress) -> FfmpegSearch.find(remembered, cancel), found -> {
            if (remembered != null && !remembered.equals(found)) {
                remark.setText("The ffmpeg that you chose is gone or no longer works: " + remembered);
            }
        });
    }

    private void choose() {
        files.open(shown, "Choose the ffmpeg Program")
                .ifPresent(picked -> examine(
                        (cancel, progress) -> FfmpegSearch.check(picked, cancel),
                        found -> context.attempt(() -> choice.save(found))));
    }

    private void examine(Task.Work<Path> work, Consumer<Path> then) {
        choose.setEnabled(false);
        new Task<>(
                        work,
                        found -> {
                            use(found);
                            then.accept(found);
                        },
                        this::refuse)
                .start();
    }

    private void use(Path found) {
        program = found;
        shown.setText(found.toString());
        shown.setToolTipText(Texts.plain(found.toString()));
        remark.setText("");
        choose.setEnabled(true);
        if (!available) {
            available = true;
            onAvailable.accept(true);
        }
    }

    private static String howToGetOne() {
        if (SystemInfo.isWindows) {
            return "Run “winget install ffmpeg”";
        }
        return SystemInfo.isMacOS ? "Run “brew install ffmpeg”" : "Install the ffmpeg package";
    }

    /** A bad pick leaves a good program in use. */
    private void refuse(Throwable failure) {
        choose.setEnabled(true);
        String why = Texts.capitalised(String.valueOf(failure.getMessage())) + ".";
        remark.setText(available ? why : why + " " + howToGetOne() + " and open this again, or save PNG frames.");
        if (!available) {
            shown.setText("None");
            onAvailable.accept(false);
        }
    }
}
