package org.dtnexplorer.ui.dialog;

import static org.dtnexplorer.ui.controls.Controls.hbox;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.styled;
import static org.dtnexplorer.ui.controls.Controls.vbox;

import javafx.event.ActionEvent;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/**
 * Shows dialogs inside the window, over its content. Separate modal windows are put in a corner, and un-maximize
 * their owner, under some Linux window managers.
 */
public final class Dialogs extends StackPane {

    public Dialogs(Node content) {
        super(content);
    }

    public boolean isOpen() {
        return getChildren().size() > 1;
    }

    /**
     * Returns the action that closes the dialog, as its first button does. Escape presses that button, and Enter the
     * last, unless a button has the focus.
     */
    public Runnable open(String title, Node body, Node focus, Button... buttons) {
        Button last = styled(buttons[buttons.length - 1], "accent");

        VBox card = vbox("dialog", label(title, "dialog-title"), body, hbox("buttons", buttons));
        card.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        card.setAccessibleRole(AccessibleRole.DIALOG);
        StackPane layer = styled(new StackPane(card), "scrim");
        layer.setMinSize(0, 0);
        layer.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                buttons[0].fire();
            } else if (event.getCode() == KeyCode.ENTER && !(event.getTarget() instanceof Button)) {
                last.fire();
            }
            // The window's shortcuts must not act on the content behind the dialog.
            if (event.getCode() != KeyCode.TAB) {
                event.consume();
            }
        });
        Node focusBefore = getScene().getFocusOwner();
        Runnable close = () -> {
            getChildren().remove(layer);
            enableTopLayer();
            if (focusBefore != null) {
                focusBefore.requestFocus();
            }
        };
        buttons[0].addEventHandler(ActionEvent.ACTION, event -> close.run());
        getChildren().add(layer);
        enableTopLayer();
        layer.applyCss();
        focus.requestFocus();
        return close;
    }

    private void enableTopLayer() {
        for (int at = 0; at < getChildren().size(); at++) {
            getChildren().get(at).setDisable(at < getChildren().size() - 1);
        }
    }
}
