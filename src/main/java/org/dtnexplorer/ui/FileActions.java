package org.dtnexplorer.ui;

import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import org.dtnexplorer.ui.dialog.Dialogs;
import org.dtnexplorer.ui.dialog.FileDialogs;
import org.dtnexplorer.ui.dialog.Messages;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Workspace;

/** The open, save and quit actions, with their dialogs. */
record FileActions(Dialogs dialogs, Explorer explorer) {
    void open() {
        FileDialogs.open(dialogs, "Open a trace, a scenario or a lesson").ifPresent(explorer.opener::open);
    }

    void loadPlugin() {
        FileDialogs.open(dialogs, "Load a plugin's jar, and run its code").ifPresent(explorer.opener::loadPlugin);
    }

    void save() {
        saveThen(() -> {});
    }

    void saveAs() {
        finishTyping();
        askWhere(explorer.scenario().title()).ifPresent(file -> explorer.editing.save(file, () -> {}));
    }

    void saveFork(int pane) {
        askWhere(explorer.opened().get().shown().get(pane).label())
                .ifPresent(file -> explorer.editing.saveFork(pane, file));
    }

    void askBeforeLoss(Runnable drop) {
        Messages.unsaved(dialogs, explorer, () -> saveThen(drop), drop);
    }

    void quit(Stage stage) {
        finishTyping();
        explorer.opener.dropping(stage::close);
    }

    private void saveThen(Runnable next) {
        finishTyping();
        explorer.editing
                .draft()
                .get()
                .file()
                .or(() -> askWhere(explorer.scenario().title()))
                .ifPresent(file -> explorer.editing.save(file, next));
    }

    /** An editor field is applied only when it loses the focus, so move the focus away and back. */
    private void finishTyping() {
        if (dialogs.getScene().getFocusOwner() instanceof TextField field
                && explorer.workspace.get() == Workspace.EDIT) {
            dialogs.requestFocus();
            field.requestFocus();
        }
    }

    private Optional<Path> askWhere(String name) {
        return FileDialogs.save(dialogs, "Save as a scenario", name.replaceFirst("\\.\\w+$", "") + ".json");
    }
}
