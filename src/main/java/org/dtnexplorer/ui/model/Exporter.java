package org.dtnexplorer.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dtnexplorer.graphics.PictureFile;
import org.dtnexplorer.graphics.Theme;
import org.dtnexplorer.io.OutputFile;
import org.dtnexplorer.table.TableModel;
import org.dtnexplorer.units.Numbers;

/** Writes files and clipboard text in the background, and reports each on the status line. */
public final class Exporter {
    private static final int MAX_ROWS_COPIED = 100_000;

    private final CurrentComparison current;
    private final ViewState viewState;
    private final StatusLine status;
    private final Jobs.Job job;

    Exporter(CurrentComparison current, ViewState viewState, StatusLine status, Jobs.Job job) {
        this.current = current;
        this.viewState = viewState;
        this.status = status;
        this.job = job;
    }

    /** {@code work} returns the message to show when it is done. */
    public void start(String what, Supplier<String> work) {
        job.start(what, work, status::show);
    }

    public void exportTable(Path file, TableModel table) {
        List<Path> inputs = current.scenario().document().inputs();
        String message = "Wrote " + Numbers.count(table.rows().size(), "row") + " to " + file.getFileName() + ".";
        job.start("Exporting", () -> table.export(file, inputs), done -> status.show(message));
    }

    public void copyTable(TableModel table, Consumer<String> clipboard) {
        if (table.rows().size() > MAX_ROWS_COPIED) {
            status.show("The clipboard takes " + Numbers.count(MAX_ROWS_COPIED, "row")
                    + ". Export the table, or filter it first.");
            return;
        }
        job.start("Copying", table::toTsv, text -> {
            clipboard.accept(text);
            status.show("Copied " + Numbers.count(table.rows().size(), "row") + ".");
        });
    }

    /** Refuses to overwrite a file that the scenario reads. */
    public void write(Path file, Consumer<OutputFile> content) {
        List<Path> inputs = current.scenario().document().inputs();
        start("Exporting", () -> {
            content.accept(new OutputFile(file).validate(inputs));
            return "Wrote " + file.getFileName() + ".";
        });
    }

    public void writePicture(Path file, Consumer<PictureFile> content) {
        Theme theme = viewState.theme().get();
        write(file, output -> content.accept(new PictureFile(output, theme)));
    }
}
