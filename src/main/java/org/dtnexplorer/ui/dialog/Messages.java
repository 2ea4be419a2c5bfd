package org.dtnexplorer.ui.dialog;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.dtnexplorer.io.Failures;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Explorer;

/** Error, information and confirmation dialogs. */
public final class Messages {
    private Messages() {}

    public static String textOf(Throwable failure) {
        return Failures.userMessage(failure).orElseGet(() -> {
            System.getLogger(Messages.class.getName()).log(System.Logger.Level.ERROR, "Unexpected failure", failure);
            return "DTN Explorer has met a fault of its own: " + failure;
        });
    }

    public static void showError(Dialogs dialogs, Throwable failure) {
        show(dialogs, "This could not be done", Controls.paragraph(textOf(failure), "message-text"));
    }

    public static void showStackTrace(Dialogs dialogs, String heading, Throwable cause) {
        show(dialogs, heading, plainText(heading, ExceptionUtils.getStackTrace(cause)));
    }

    static TextArea plainText(String name, String text) {
        TextArea area = Controls.styled(new TextArea(text), "plain-text");
        area.setEditable(false);
        area.setAccessibleText(name);
        return area;
    }

    public static void confirmUnsaved(Dialogs dialogs, Explorer explorer, Runnable save, Runnable discard) {
        boolean changed = explorer.editor.draft().get().isModified();
        List<String> forks = explorer.editor.unsavedForks();
        String text = (changed ? "Your changes to \"" + explorer.scenario().title() + "\" have not been saved. " : "")
                + (forks.isEmpty()
                        ? ""
                        : "These forks would be lost; each has a save button in its pane: " + String.join(", ", forks)
                                + ".");
        Button cancel = new Button("Cancel");
        Button drop = new Button("Discard");
        Button keep = new Button("Save");
        keep.setId("keep");
        Label body = Controls.paragraph(text, "message-text");
        Dialogs.Handle dialog = changed
                ? dialogs.open("Save your work first?", body, keep, cancel, drop, keep)
                : dialogs.open("Discard your forks?", body, cancel, cancel, drop);
        cancel.setOnAction(event -> dialog.close());
        drop.setOnAction(event -> {
            dialog.close();
            discard.run();
        });
        keep.setOnAction(event -> {
            dialog.close();
            save.run();
        });
    }

    static void show(Dialogs dialogs, String heading, Node body) {
        Button ok = new Button("OK");
        Dialogs.Handle dialog = dialogs.open(heading, body, ok, ok);
        ok.setOnAction(event -> dialog.close());
    }
}
