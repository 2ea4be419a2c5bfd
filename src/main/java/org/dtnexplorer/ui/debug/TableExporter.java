package org.dtnexplorer.ui.debug;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.dtnexplorer.table.TableModel;
import org.dtnexplorer.ui.dialog.FileDialogs;
import org.dtnexplorer.ui.model.BreakpointsViewModel;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Jobs;
import org.dtnexplorer.units.Numbers;

/** Copies and exports a table's rows on a background thread. */
final class TableExporter {
    private static final int MAX_ROWS_COPIED = 100_000;

    private final Explorer explorer;
    private final BreakpointsViewModel breakpoints;
    private final Jobs.Job writeJob;

    TableExporter(Explorer explorer, BreakpointsViewModel breakpoints) {
        this.explorer = explorer;
        this.breakpoints = breakpoints;
        writeJob = explorer.jobs.create();
    }

    void copy(TableModel chosen) {
        if (chosen.rows().size() > MAX_ROWS_COPIED) {
            breakpoints.showStatus("The clipboard takes " + Numbers.count(MAX_ROWS_COPIED, "row")
                    + ". Export the table, or filter it first.");
            return;
        }
        writeJob.start("Copying", chosen::toTsv, text -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
            breakpoints.showStatus("Copied " + Numbers.count(chosen.rows().size(), "row") + ".");
        });
    }

    void export(Node owner, TableModel table, String name) {

        List<Path> inputs = explorer.scenario().document().inputs();
        FileDialogs.save(owner, "Export the " + name, name + ".csv")
                .ifPresent(file -> writeJob.start(
                        "Exporting",
                        () -> table.export(file, inputs),
                        done -> breakpoints.showStatus("Wrote "
                                + Numbers.count(table.rows().size(), "row") + " to " + file.getFileName() + ".")));
    }
}
