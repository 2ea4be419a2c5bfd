package org.dtnexplorer.ui.dialog;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.dtnexplorer.io.Failures;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.EditorViewModel;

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

    public static void confirmUnsaved(
            Dialogs dialogs, EditorViewModel editor, String title, Runnable save, Runnable discard) {
        boolean changed = editor.draft().get().isModified();
        List<String> forks = editor.unsavedForks();
        String lostForks = "These forks would be lost; each has a save button in its pane: " + String.join(", ", forks);
        String text = (changed ? "Your changes to \"" + title + "\" have not been saved. " : "")
                + (forks.isEmpty() ? "" : lostForks + ".");
        Button cancel = new Button("Cancel");
        Button drop = new Button("Discard");
        Button keep = Controls.withId("keep", new Button("Save"));
        Label body = Controls.paragraph(text, "message-text");
        Runnable close = changed
                ? dialogs.open("Save your work first?", body, keep, cancel, drop, keep)
                : dialogs.open("Discard your forks?", body, cancel, cancel, drop);
        drop.setOnAction(event -> {
            close.run();
            discard.run();
        });
        keep.setOnAction(event -> {
            close.run();
            save.run();
        });
    }

    static void show(Dialogs dialogs, String heading, Node body) {
        Button ok = new Button("OK");
        dialogs.open(heading, body, ok, ok);
    }
}
