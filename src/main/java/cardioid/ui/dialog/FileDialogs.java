package cardioid.ui.dialog;

import com.formdev.flatlaf.util.SystemFileChooser;
import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs. They start in the folder that was used last. */
public final class FileDialogs {
    private @Nullable File folder;

    private SystemFileChooser chooser(String title) {
        SystemFileChooser chooser = new SystemFileChooser();
        chooser.setCurrentDirectory(folder);
        chooser.setDialogTitle(title);
        return chooser;
    }

    /** Any file may be picked, since formats are told by content. */
    Optional<Path> open(Component owner) {
        return open(owner, "Open a Scene, Location or Palette");
    }

    Optional<Path> open(Component owner, String title) {
        SystemFileChooser chooser = chooser(title);
        return picked(chooser, chooser.showOpenDialog(owner));
    }

    Optional<Path> folder(Component owner, String title) {
        SystemFileChooser chooser = chooser(title);
        chooser.setFileSelectionMode(SystemFileChooser.DIRECTORIES_ONLY);
        return picked(chooser, chooser.showDialog(owner, "Choose"));
    }

    /** Adds the extension if it is missing. The dialog has asked about overwriting only the name as it was typed. */
    Optional<Path> save(Component owner, String title, String kind, String extension) {
        SystemFileChooser chooser = chooser(title);
        chooser.setFileFilter(new SystemFileChooser.FileNameExtensionFilter(kind, extension));
        chooser.setSelectedFile(new File(folder, "cardioid." + extension));
        Optional<Path> typed = picked(chooser, chooser.showSaveDialog(owner));
        if (typed.isEmpty() || typed.get().toString().toLowerCase(Locale.ROOT).endsWith("." + extension)) {
            return typed;
        }
        Path named = Path.of(typed.get() + "." + extension);
        boolean agreed = !Files.exists(named)
                || Dialogs.ask(owner, title, named.getFileName() + " already exists. Replace it?", "Replace", "Cancel")
                        == 0;
        return agreed ? Optional.of(named) : Optional.empty();
    }

    private Optional<Path> picked(SystemFileChooser chooser, int answer) {
        File file = chooser.getSelectedFile();
        if (answer != SystemFileChooser.APPROVE_OPTION || file == null) {
            return Optional.empty();
        }
        folder = file.getParentFile();
        return Optional.of(file.toPath());
    }
}
