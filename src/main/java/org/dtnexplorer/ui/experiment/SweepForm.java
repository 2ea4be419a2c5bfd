package org.dtnexplorer.ui.experiment;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.dtnexplorer.experiment.SweepRunner;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.report.SweepReport;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.ui.dialog.FileDialogs;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Jobs;

/** What to vary, and the buttons that start, cancel and resume a sweep. */
final class SweepForm extends VBox {
    private static final int MIN_ROWS = 3;
    private final VBox rows = styled(new VBox(), "varied");
    private final List<Supplier<ExperimentViewModel.AxisInput>> varied = new ArrayList<>();
    private final TextField folderField = styled(
            new TextField(Path.of(System.getProperty("user.home"), "dtn-sweeps").toString()), "small");
    private final Label description = paragraph("", "muted", "small-text");

    SweepForm(Explorer explorer, ExperimentViewModel model) {
        explorer.onOpened(this::fill);
        folderField.setId("sweep-folder");
        folderField.setAccessibleText("The folder for sweeps");
        Button start = button(
                "Start",
                "start-sweep",
                () -> model.start(
                        varied.stream().map(Supplier::get).toList(),
                        Path.of(folderField.getText().strip())));
        Button cancel = button("Cancel", "cancel-sweep", model::cancel);
        Button resume = button("Resume", "resume-sweep", model::resume);
        ProgressBar bar = styled(new ProgressBar(0), "small");
        bar.setMaxWidth(Double.MAX_VALUE);
        Label pace = paragraph("", "small-text", "pace");
        Label folderLabel = label("", "muted", "small-text");
        folderLabel.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        Label problem = paragraph("", "mistake");
        problem.textProperty().bind(model.error());
        Jobs.Job reportJob = explorer.jobs.create();
        Button report = button(
                "Write report",
                "write-report",
                () -> model.folder()
                        .get()
                        .ifPresent(folder -> reportJob.start(
                                "Writing the report",
                                () -> SweepReport.write(folder),
                                page -> explorer.debugger.breakpoints.showStatus("Wrote " + page + "."))));
        Button open = button(
                "Open a folder…",
                "open-sweep",
                () -> FileDialogs.folder(this, "Open a sweep's folder").ifPresent(model::open));
        Runnable update = () -> {
            Optional<SweepRunner.SweepProgress> now = model.progress().get();
            start.setDisable(model.running().get());
            cancel.setDisable(!model.running().get());
            resume.setDisable(model.running().get()
                    || now.filter(found -> found.done() < found.total()).isEmpty());
            report.setDisable(now.filter(found -> found.done() > 0).isEmpty());
            bar.setProgress(
                    now.map(found -> (double) found.done() / found.total()).orElse(0.0));
            pace.setText(now.map(SweepRunner.SweepProgress::text).orElse("Not started"));
            folderLabel.setText(
                    model.folder().get().map(folder -> folder.path().toString()).orElse(""));
        };
        model.progress().subscribe(now -> update.run());
        model.running().subscribe(update);
        getStyleClass().addAll("page", "sweep-form");
        getChildren()
                .addAll(
                        styled(new VBox(label("What to vary", "heading"), description), "state-card"),
                        rows,
                        styled(new VBox(label("Keep sweeps in", "muted", "small-text"), folderField), "state-card"),
                        styled(new HBox(styled(start, "accent"), cancel, resume), "entry"),
                        styled(new VBox(bar, pace, folderLabel), "state-card"),
                        styled(new HBox(open, report), "entry"),
                        problem);
    }

    private static Button button(String text, String id, Runnable action) {
        Button button = noShrink(styled(new Button(text), "small"));
        button.setId(id);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Keeps the user's entries, unless the scenario defines its own sweep. */
    private void fill(Comparison comparison) {
        ScenarioDocument document = comparison.scenario().document();
        List<ExperimentViewModel.AxisInput> shown = new ArrayList<>(
                varied.isEmpty() || document.has("sweep")
                        ? ExperimentViewModel.suggestedAxes(document)
                        : varied.stream().map(Supplier::get).toList());
        description.setText("Of \"" + comparison.scenario().title()
                + "\". Every combination is run, and seeds give the intervals.");
        while (shown.size() < MIN_ROWS) {
            shown.add(new ExperimentViewModel.AxisInput("", ""));
        }
        varied.clear();
        rows.getChildren().clear();
        for (ExperimentViewModel.AxisInput each : shown) {
            ComboBox<String> key = styled(
                    new ComboBox<>(FXCollections.observableArrayList(ExperimentViewModel.sweepableKeys(comparison))),
                    "small",
                    "varied-key");
            key.setEditable(true);
            key.setValue(each.key());
            key.setPromptText("a key");
            key.setAccessibleText("A key to vary");
            key.setMaxWidth(Double.MAX_VALUE);
            TextField values = styled(new TextField(each.values()), "small", "varied-values");
            values.setPromptText("its values, as in 12h, 24h, 48h");
            values.setAccessibleText("Its values");
            varied.add(() -> new ExperimentViewModel.AxisInput(key.getEditor().getText(), values.getText()));
            key.getEditor().setText(each.key());
            rows.getChildren().add(styled(new VBox(key, values), "state-card"));
        }
    }
}
