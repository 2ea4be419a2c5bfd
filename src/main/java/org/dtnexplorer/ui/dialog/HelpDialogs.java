package org.dtnexplorer.ui.dialog;

import static org.dtnexplorer.ui.controls.Controls.appendRow;
import static org.dtnexplorer.ui.controls.Controls.hbox;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.styled;
import static org.dtnexplorer.ui.controls.Controls.vbox;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.dtnexplorer.io.Product;
import org.dtnexplorer.ui.controls.Glossary;

/** The dialogs of the Help menu. */
public final class HelpDialogs {
    private static final int KEY_COLUMNS = 3;

    private HelpDialogs() {}

    /** The list is built from the menus, so that it cannot go out of date. */
    public static void shortcuts(Dialogs dialogs, List<Menu> menus) {
        List<GridPane> columns = Stream.generate(() -> styled(new GridPane(), "keys"))
                .limit(KEY_COLUMNS)
                .toList();
        for (Menu menu : menus.stream().flatMap(HelpDialogs::withSubmenus).toList()) {
            List<MenuItem> items = menu.getItems().stream()
                    .filter(item -> item.getAccelerator() != null)
                    .toList();
            GridPane column = Collections.min(columns, Comparator.comparingInt(GridPane::getRowCount));
            if (!items.isEmpty()) {
                column.add(label(nameOf(menu), "card-title"), 0, column.getRowCount(), 2, 1);
            }
            for (MenuItem item : items) {
                appendRow(
                        column,
                        noShrink(label(item.getAccelerator().getDisplayText(), "key")),
                        noShrink(label(nameOf(item))));
            }
        }
        HBox sheet = hbox("key-sheet", columns.toArray(GridPane[]::new));
        String mouse =
                "Click a node to look inside it. Scroll to zoom, drag to pan, and drop a file on the window to open it.";
        Messages.show(dialogs, "Shortcuts", vbox("cards", sheet, label(mouse, "muted")));
    }

    private static Stream<Menu> withSubmenus(MenuItem item) {
        return item instanceof Menu menu
                ? Stream.concat(Stream.of(menu), menu.getItems().stream().flatMap(HelpDialogs::withSubmenus))
                : Stream.empty();
    }

    private static String nameOf(MenuItem item) {
        return item.getText().replaceAll("[_…]", "");
    }

    public static void glossary(Dialogs dialogs) {
        GridPane table = styled(new GridPane(), "facts");
        Glossary.TERMS.forEach(term -> appendRow(table, noShrink(label(term.word(), "value")), label(term.meaning())));
        Messages.show(dialogs, "Glossary", table);
    }

    public static void about(Dialogs dialogs) {
        Label credit = paragraph(
                "A visual simulator for routing in delay-tolerant networks. REAPER is by Roy, Sridharan, Deshpande and Arora (arXiv:1902.06371). BUBBLE Rap is by Hui, Crowcroft and Yoneki.",
                "about");
        Node licences = Messages.plainText("Licences", Product.text("META-INF/third-party.txt"));
        Messages.show(dialogs, "DTN Explorer " + Product.version(), vbox("cards", credit, licences));
    }
}
