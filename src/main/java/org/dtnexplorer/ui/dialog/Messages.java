package org.dtnexplorer.ui.dialog;

import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.dtnexplorer.scenario.Failures;
import org.dtnexplorer.trace.InputException;
import org.dtnexplorer.ui.controls.Controls;

/** Dialogs that only tell. */
public final class Messages {
    private Messages() {}

    public static String textOf(Throwable failure) {
        return Failures.explain(failure).orElseGet(() -> {
            System.getLogger(Messages.class.getName()).log(System.Logger.Level.ERROR, "Unexpected failure", failure);
            return "DTN Explorer has met a fault of its own: " + failure;
        });
    }

    public static void failure(Dialogs dialogs, Throwable failure) {
        boolean input = failure instanceof InputException;
        tell(dialogs, input ? "This could not be opened" : "This could not be done", textOf(failure));
    }

    /** The error with its stack trace, which can be copied. */
    public static void breakdown(Dialogs dialogs, String heading, Throwable cause) {
        TextArea trace = Controls.styled(new TextArea(ExceptionUtils.getStackTrace(cause)), "stack-trace");
        trace.setEditable(false);
        Button ok = new Button("OK");
        Dialogs.Handle dialog = dialogs.open(heading, trace, ok, ok);
        ok.setOnAction(event -> dialog.close());
    }

    public static void about(Dialogs dialogs) {
        tell(dialogs, "DTN Explorer", """
                A visual simulator for routing in delay-tolerant networks.

                REAPER is by Roy, Sridharan, Deshpande and Arora (arXiv:1902.06371). \
                BUBBLE Rap is by Hui, Crowcroft and Yoneki.""");
    }

    public static void gettingAround(Dialogs dialogs) {
        tell(dialogs, "Getting around", """
                Space plays and pauses. The left and right arrows step, by the unit that keys 1 to 4 choose. \
                Drag the timeline to go anywhere.

                Click a node to look inside it under that pane's protocol. Scroll to zoom and drag to pan.

                Packets, under the panes, lists what each protocol delivered and lost. Click one to follow it.

                Study goes through REAPER a step at a time; the full stop and the comma step there.

                Drop a trace or a scenario on the window to open it.""");
    }

    private static void tell(Dialogs dialogs, String heading, String text) {
        Button ok = new Button("OK");
        Dialogs.Handle dialog = dialogs.open(heading, Controls.paragraph(text, "message-text"), ok, ok);
        ok.setOnAction(event -> dialog.close());
    }
}
