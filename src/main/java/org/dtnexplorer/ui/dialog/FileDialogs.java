package org.dtnexplorer.ui.dialog;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Asks where to write a file. */
public final class FileDialogs {
    private static final String LAST_FOLDER = "last-folder";

    private FileDialogs() {}

    /** It starts in the folder that the owner's window last wrote to. */
    public static Optional<Path> save(Node owner, String title, String name) {
        Window window = owner.getScene().getWindow();
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialFileName(name.replaceAll("[^\\p{L}\\p{N}.]+", "-").toLowerCase(Locale.ROOT));
        if (window.getProperties().get(LAST_FOLDER) instanceof File folder && folder.isDirectory()) {
            chooser.setInitialDirectory(folder);
        }
        Optional<File> file = Optional.ofNullable(chooser.showSaveDialog(window));
        file.ifPresent(chosen -> window.getProperties().put(LAST_FOLDER, chosen.getParentFile()));
        return file.map(File::toPath);
    }
}
