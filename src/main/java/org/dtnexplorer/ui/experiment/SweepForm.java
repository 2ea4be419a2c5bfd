package org.dtnexplorer.ui.experiment;

import static org.dtnexplorer.ui.controls.Controls.button;
import static org.dtnexplorer.ui.controls.Controls.card;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.note;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.row;
import static org.dtnexplorer.ui.controls.Controls.styled;
import static org.dtnexplorer.ui.controls.Controls.textField;
import static org.dtnexplorer.ui.controls.Controls.vbox;
import static org.dtnexplorer.ui.controls.Controls.withId;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.dtnexplorer.experiment.SweepFolder;
import org.dtnexplorer.experiment.SweepProgress;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.report.SweepReport;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.dialog.FileDialogs;
import org.dtnexplorer.ui.experiment.ExperimentViewModel.AxisInput;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.Exporter;

/** What to vary, and the buttons that start, cancel and resume a sweep. */
public final class SweepForm extends VBox {
    private static final int MIN_ROWS = 3;
    private final VBox rows = vbox("varied");
    private final List<Supplier<AxisInput>> varied = new ArrayList<>();
    private final Label description = note("");
    private final MenuButton readyMenu = withId("ready-sweeps", styled(new MenuButton("Ready sweeps"), "small"));
    private final FlowPane readyButtons = styled(new FlowPane(), "ready-sweeps");
    private final Button start;
    private Map<String, String> keyLabels = Map.of();

    public SweepForm(CurrentComparison current, ExperimentViewModel model, Exporter exporter) {
        String home = Path.of(System.getProperty("user.home"), "dtn-sweeps").toString();
        TextField folderField = withId("sweep-folder", textField("The folder for sweeps", home, ""));
        Runnable startSweep = () -> model.start(axes(), folderField.getText().strip());
        start = button("start-sweep", "Start", startSweep, "small", "accent");
        current.subscribe(this::fill);
        Button cancel = button("cancel-sweep", "Cancel", model::cancel, "small");
        Button resume = button("resume-sweep", "Resume", model::resume, "small");
        ProgressBar bar = styled(new ProgressBar(0), "small");
        bar.setMaxWidth(Double.MAX_VALUE);
        Label pace = paragraph("", "small-text", "pace");
        Label folderLabel = label("", "muted", "small-text");
        folderLabel.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        Label problem = paragraph("", "mistake");
        problem.textProperty().bind(model.error());
        Label warning = paragraph("", "caption");
        warning.textProperty().bind(model.warning());
        warning.visibleProperty().bind(model.warning().isNotEmpty());
        warning.managedProperty().bind(warning.visibleProperty());
        Consumer<SweepFolder> writeReport =
                folder -> exporter.start("Writing the report", () -> "Wrote " + SweepReport.write(folder) + ".");
        Button report = button(
                "write-report", "Write report", () -> model.folder().get().ifPresent(writeReport), "small");
        Runnable openFolder =
                () -> FileDialogs.folder(this, "Open a sweep's folder").ifPresent(model::open);
        Button open = button("open-sweep", "Open a folder…", openFolder, "small");
        Runnable update = () -> {
            Optional<SweepProgress> now = model.progress().get();
            start.setDisable(model.running().get());
            cancel.setDisable(!model.running().get());
            resume.setDisable(model.running().get()
                    || now.filter(found -> found.done() < found.total()).isEmpty());
            report.setDisable(now.filter(found -> found.done() > 0).isEmpty());
            bar.setProgress(
                    now.map(found -> (double) found.done() / found.total()).orElse(0.0));
            pace.setText(now.map(SweepProgress::text).orElse("Not started"));
            folderLabel.setText(
                    model.folder().get().map(folder -> folder.path().toString()).orElse(""));
        };
        model.progress().subscribe(now -> update.run());
        model.running().subscribe(update);
        getStyleClass().addAll("page", "sweep-form");
        Node about = card(label("What to vary", "heading"), description, readyMenu);
        Node where = card(label("Keep sweeps in", "muted", "small-text"), folderField);
        Node progress = card(bar, pace, folderLabel);
        getChildren()
                .addAll(about, rows, where, row(start, cancel, resume), warning, progress, row(open, report), problem);
    }

    /** Buttons that each fill in this form and start. */
    Node readyButtons() {
        return readyButtons;
    }

    private List<AxisInput> axes() {
        return varied.stream().map(Supplier::get).toList();
    }

    /** Keeps the user's entries, unless the scenario defines its own sweep. */
    private void fill(Comparison comparison) {
        ScenarioDocument document = comparison.scenario().document();
        List<AxisInput> shown =
                varied.isEmpty() || document.has("sweep") ? ExperimentViewModel.suggestedAxes(document) : axes();
        keyLabels = ExperimentViewModel.sweepableKeys(comparison);
        List<ReadySweep> ready = ReadySweep.of(comparison.scenario());
        readyMenu.getItems().setAll(Controls.menuItems(ready, ReadySweep::title, sweep -> showAxes(sweep.axes())));
        readyButtons
                .getChildren()
                .setAll(ready.stream()
                        .map(sweep -> button("", sweep.title(), () -> {
                            showAxes(sweep.axes());
                            start.fire();
                        }))
                        .toList());
        description.setText("Of \"" + comparison.scenario().title()
                + "\". Every combination is run, and seeds give the intervals.");
        showAxes(shown);
    }

    /** A key is shown by its label. One that the forms do not have can be typed as in a scenario file. */
    private void showAxes(List<AxisInput> axes) {
        Map<String, String> labels = keyLabels;
        List<AxisInput> shown = new ArrayList<>(axes);
        while (shown.size() < MIN_ROWS) {
            shown.add(new AxisInput("", ""));
        }
        varied.clear();
        rows.getChildren().clear();
        for (AxisInput each : shown) {
            ComboBox<String> key = styled(new ComboBox<>(), "small", "varied-key");
            key.getItems().setAll(labels.values());
            key.setVisibleRowCount(16);
            key.setEditable(true);
            key.setValue(labels.getOrDefault(each.key(), each.key()));
            key.setPromptText("a setting");
            key.setAccessibleText("A setting to vary");
            key.setMaxWidth(Double.MAX_VALUE);
            TextField values =
                    styled(textField("Its values", each.values(), "its values, as in 12h, 24h, 48h"), "varied-values");
            varied.add(() -> new AxisInput(keyOf(key.getEditor().getText(), labels), values.getText()));
            key.getEditor().setText(key.getValue());
            rows.getChildren().add(card(key, values));
        }
    }

    private static String keyOf(String text, Map<String, String> labels) {
        return labels.keySet().stream()
                .filter(key -> text.strip().equals(labels.get(key)))
                .findFirst()
                .orElse(text);
    }
}
