package org.dtnexplorer.ui.experiment;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.rigid;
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
import org.dtnexplorer.experiment.Sweep;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.report.SweepReport;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.ui.dialog.FileDialogs;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Jobs;

/** What to vary, and the buttons that start, cancel and resume a sweep. */
final class SweepForm extends VBox {
    private static final int LEAST_ROWS = 3;
    private final VBox rows = styled(new VBox(), "varied");
    private final List<Supplier<Experimenting.Varied>> varied = new ArrayList<>();
    private final TextField parent = styled(
            new TextField(Path.of(System.getProperty("user.home"), "dtn-sweeps").toString()), "small");
    private final Label subject = paragraph("", "muted", "small-text");

    SweepForm(Explorer explorer, Experimenting model) {
        explorer.onOpened(this::fill);
        parent.setId("sweep-folder");
        parent.setAccessibleText("The folder for sweeps");
        Button start = button(
                "Start",
                "start-sweep",
                () -> model.start(
                        varied.stream().map(Supplier::get).toList(),
                        Path.of(parent.getText().strip())));
        Button cancel = button("Cancel", "cancel-sweep", model::cancel);
        Button resume = button("Resume", "resume-sweep", model::resume);
        ProgressBar bar = styled(new ProgressBar(0), "small");
        bar.setMaxWidth(Double.MAX_VALUE);
        Label pace = paragraph("", "small-text", "pace");
        Label place = label("", "muted", "small-text");
        place.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        Label problem = paragraph("", "mistake");
        problem.textProperty().bind(model.problem());
        Jobs.Job writing = explorer.jobs.create();
        Button report = button(
                "Write report",
                "write-report",
                () -> model.folder()
                        .get()
                        .ifPresent(folder -> writing.start(
                                "Writing the report",
                                () -> SweepReport.write(folder),
                                page -> explorer.debugging.stops.say("Wrote " + page + "."))));
        Button open = button(
                "Open a folder…",
                "open-sweep",
                () -> FileDialogs.folder(this, "Open a sweep's folder").ifPresent(model::open));
        Runnable update = () -> {
            Optional<Sweep.Pace> now = model.pace().get();
            start.setDisable(model.running().get());
            cancel.setDisable(!model.running().get());
            resume.setDisable(model.running().get()
                    || now.filter(found -> found.done() < found.total()).isEmpty());
            report.setDisable(now.filter(found -> found.done() > 0).isEmpty());
            bar.setProgress(
                    now.map(found -> (double) found.done() / found.total()).orElse(0.0));
            pace.setText(now.map(Sweep.Pace::text).orElse("Not started"));
            place.setText(
                    model.folder().get().map(folder -> folder.path().toString()).orElse(""));
        };
        model.pace().subscribe(now -> update.run());
        model.running().subscribe(update);
        getStyleClass().addAll("page", "sweep-form");
        getChildren()
                .addAll(
                        styled(new VBox(label("What to vary", "heading"), subject), "state-card"),
                        rows,
                        styled(new VBox(label("Keep sweeps in", "muted", "small-text"), parent), "state-card"),
                        styled(new HBox(styled(start, "accent"), cancel, resume), "entry"),
                        styled(new VBox(bar, pace, place), "state-card"),
                        styled(new HBox(open, report), "entry"),
                        problem);
    }

    private static Button button(String text, String id, Runnable action) {
        Button button = rigid(styled(new Button(text), "small"));
        button.setId(id);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Keeps the user's entries, unless the scenario defines its own sweep. */
    private void fill(Opened opened) {
        ScenarioDocument document = opened.scenario().document();
        List<Experimenting.Varied> shown = new ArrayList<>(
                varied.isEmpty() || document.has("sweep")
                        ? Experimenting.suggestedFor(document)
                        : varied.stream().map(Supplier::get).toList());
        subject.setText(
                "Of \"" + opened.scenario().title() + "\". Every combination is run, and seeds give the intervals.");
        while (shown.size() < LEAST_ROWS) {
            shown.add(new Experimenting.Varied("", ""));
        }
        varied.clear();
        rows.getChildren().clear();
        for (Experimenting.Varied each : shown) {
            ComboBox<String> key = styled(
                    new ComboBox<>(FXCollections.observableArrayList(Experimenting.keysOf(opened))),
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
            varied.add(() -> new Experimenting.Varied(key.getEditor().getText(), values.getText()));
            key.getEditor().setText(each.key());
            rows.getChildren().add(styled(new VBox(key, values), "state-card"));
        }
    }
}
