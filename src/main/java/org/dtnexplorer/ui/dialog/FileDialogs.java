package org.dtnexplorer.ui.dialog;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/** Asks for a file to read or to write. */
public final class FileDialogs {
    private static final String LAST_FOLDER = "last-folder";

    private FileDialogs() {}

    public static Optional<Path> open(Node owner, String title) {
        return ask(owner, title, FileChooser::showOpenDialog);
    }

    /** Empty if the user cancels. */
    public static Optional<List<Path>> openSeveral(Node owner, String title) {
        List<Path> chosen = new ArrayList<>();
        return ask(owner, title, (chooser, window) -> {
                    List<File> files = Objects.requireNonNullElse(chooser.showOpenMultipleDialog(window), List.of());
                    files.forEach(file -> chosen.add(file.toPath()));
                    return files.isEmpty() ? null : files.get(0);
                })
                .map(first -> chosen);
    }

    public static Optional<Path> folder(Node owner, String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        Window window = owner.getScene().getWindow();
        return showChooser(window, () -> chooser.showDialog(window)).map(File::toPath);
    }

    /** The chooser filters by the extension of {@code name}. */
    public static Optional<Path> save(Node owner, String title, String name) {
        String extension = FilenameUtils.getExtension(name);
        return ask(owner, title, (chooser, window) -> {
                    chooser.setInitialFileName(
                            name.replaceAll("[^\\p{L}\\p{N}.]+", "-").toLowerCase(Locale.ROOT));
                    chooser.getExtensionFilters()
                            .add(new FileChooser.ExtensionFilter(extension.toUpperCase(Locale.ROOT), "*." + extension));
                    return chooser.showSaveDialog(window);
                })
                .map(file -> withExtension(file, extension));
    }

    /** Not every system adds the extension. Add it only if that overwrites no file, since the user was not asked. */
    private static Path withExtension(Path file, String extension) {
        Path full = file.resolveSibling(file.getFileName() + "." + extension);
        return String.valueOf(file.getFileName()).contains(".") || Files.exists(file) || Files.exists(full)
                ? file
                : full;
    }

    /** Some Linux window managers un-maximize a chooser's owner. */
    private static Optional<File> showChooser(Window window, Supplier<@Nullable File> chooser) {
        boolean maximized = window instanceof Stage stage && stage.isMaximized();
        Optional<File> file = Optional.ofNullable(chooser.get());
        if (maximized) {
            Platform.runLater(() -> ((Stage) window).setMaximized(true));
        }
        return file;
    }

    /** Starts in the folder that was last used in the owner's window. */
    private static Optional<Path> ask(Node owner, String title, BiFunction<FileChooser, Window, @Nullable File> show) {
        Window window = owner.getScene().getWindow();
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        if (window.getProperties().get(LAST_FOLDER) instanceof File folder && folder.isDirectory()) {
            chooser.setInitialDirectory(folder);
        }
        Optional<File> file = showChooser(window, () -> show.apply(chooser, window));
        file.ifPresent(chosen -> window.getProperties().put(LAST_FOLDER, chosen.getParentFile()));
        return file.map(File::toPath);
    }
}
