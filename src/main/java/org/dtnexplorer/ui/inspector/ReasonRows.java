package org.dtnexplorer.ui.inspector;

import static org.dtnexplorer.ui.controls.Controls.appendRow;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.styled;

import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.routing.Reason;

/** A reason as its verdict above its labelled rows. */
final class ReasonRows extends VBox {
    ReasonRows(Reason reason) {
        getStyleClass().add("reason");
        if (!reason.verdict().isEmpty()) {
            getChildren().add(paragraph(StringUtils.capitalize(reason.verdict()), "reason-verdict"));
        }
        GridPane rows = styled(new GridPane(), "reason-rows");
        reason.rows().forEach(row -> appendRow(rows, noShrink(label(row.label(), "muted")), paragraph(row.value())));
        getChildren().add(rows);
    }
}
