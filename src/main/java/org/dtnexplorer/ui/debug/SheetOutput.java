package org.dtnexplorer.ui.debug;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.dtnexplorer.table.Sheet;
import org.dtnexplorer.ui.dialog.FileDialogs;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Jobs;
import org.dtnexplorer.ui.model.Stops;
import org.dtnexplorer.units.Numbers;

/** Copies and exports a table's rows on a background thread. */
final class SheetOutput {
    private static final int MOST_ROWS_COPIED = 100_000;

    private final Explorer explorer;
    private final Stops stops;
    private final Jobs.Job writing;

    SheetOutput(Explorer explorer, Stops stops) {
        this.explorer = explorer;
        this.stops = stops;
        writing = explorer.jobs.create();
    }

    void copy(Sheet chosen) {
        if (chosen.rows().size() > MOST_ROWS_COPIED) {
            stops.say("The clipboard takes " + Numbers.count(MOST_ROWS_COPIED, "row")
                    + ". Export the table, or filter it first.");
            return;
        }
        writing.start("Copying", chosen::asText, text -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
            stops.say("Copied " + Numbers.count(chosen.rows().size(), "row") + ".");
        });
    }

    void export(Node owner, Sheet sheet, String name) {

        List<Path> inputs = explorer.scenario().document().inputs();
        FileDialogs.save(owner, "Export the " + name, name + ".csv")
                .ifPresent(file -> writing.start(
                        "Exporting",
                        () -> sheet.export(file, inputs),
                        done -> stops.say("Wrote " + Numbers.count(sheet.rows().size(), "row") + " to "
                                + file.getFileName() + ".")));
    }
}
