package cardioid.ui.dialog;

import com.formdev.flatlaf.util.SystemFileChooser;
import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs. They start in the folder that was used last. */
public final class FileDialogs {
    /** An extension is short and starts with a letter, so "zoom-1.5" and "spiral.final" have none. */
    private static final Pattern WITH_EXTENSION = Pattern.compile("(?s)(.*)\\.(\\p{Alpha}\\p{Alnum}{1,3})");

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

    Optional<Path> savePicture(Component owner, String title) {
        return save(owner, title, "PNG or JPEG picture", "png", "jpg", "jpeg");
    }

    /** A name without an extension gets the first. For a name with another, the user is told and asked again. */
    Optional<Path> save(Component owner, String title, String kind, String... extensions) {
        String suggestion = "cardioid." + extensions[0];
        while (true) {
            SystemFileChooser chooser = chooser(title);
            chooser.setFileFilter(new SystemFileChooser.FileNameExtensionFilter(kind, extensions));
            chooser.setSelectedFile(new File(folder, suggestion));
            Path typed = picked(chooser, chooser.showSaveDialog(owner)).orElse(null);
            if (typed == null) {
                return Optional.empty();
            }
            Matcher name = WITH_EXTENSION.matcher(String.valueOf(typed.getFileName()));
            if (!name.matches()) {
                return confirmed(owner, title, Path.of(typed + "." + extensions[0]));
            }
            if (List.of(extensions).contains(name.group(2).toLowerCase(Locale.ROOT))) {
                return Optional.of(typed);
            }
            String refusal = "This cannot be saved as a ." + name.group(2) + " file. End the name in ."
                    + String.join(" or .", extensions) + ".";
            Dialogs.ask(owner, title, refusal, "OK");
            suggestion = name.group(1) + "." + extensions[0];
        }
    }

    /** The dialog has asked about overwriting only the name as it was typed. */
    private static Optional<Path> confirmed(Component owner, String title, Path named) {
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
