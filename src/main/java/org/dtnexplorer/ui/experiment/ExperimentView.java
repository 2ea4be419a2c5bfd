package org.dtnexplorer.ui.experiment;

import static org.dtnexplorer.ui.controls.Controls.evenGrid;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.scrollPane;
import static org.dtnexplorer.ui.controls.Controls.setShown;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.dtnexplorer.chart.Plot;
import org.dtnexplorer.chart.SweepFigures;
import org.dtnexplorer.experiment.RunResult;
import org.dtnexplorer.experiment.SweepSummary;
import org.dtnexplorer.scenario.SweepGrid;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.ui.chart.FigureView;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.paint.Palette;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A sweep's form beside its charts, which update as runs finish. A click on a point opens its runs. */
public final class ExperimentView extends BorderPane {
    private final ExperimentViewModel model;
    private final Map<Metric, FigureView> charts = new EnumMap<>(Metric.class);
    private final Picker facets = styled(new Picker("Which combination", at -> display()), "small");
    private final Picker groups = styled(new Picker("Which protocols", at -> display()), "small");
    private final Label hint = label("", "muted", "small-text");
    private final GridPane grid = styled(evenGrid(3, 2), "figure-grid");
    private final Node empty = styled(
            new VBox(
                    new FontIcon(Feather.TRENDING_UP),
                    paragraph(
                            "One run is an anecdote. Choose what to vary and press Start, or open a finished sweep.",
                            "muted")),
            "empty-state");
    private List<List<String>> points = List.of();
    private List<String> labels = List.of();

    public ExperimentView(Explorer explorer, Palette palette) {
        model = new ExperimentViewModel(explorer);
        for (Metric metric : Metric.IN_REPORT) {
            FigureView chart = new FigureView(explorer, palette);
            chart.setId("chart-" + metric.report.id());
            chart.onPick(pick -> openRun(chart, metric, pick));
            grid.add(chart, charts.size() % 3, charts.size() / 3);
            charts.put(metric, chart);
        }
        StackPane stack = new StackPane(grid, empty);
        VBox.setVgrow(stack, Priority.ALWAYS);
        setLeft(styled(scrollPane(new SweepForm(explorer, model)), "sweep-side"));
        setCenter(styled(new VBox(styled(new HBox(facets, groups, spacer(), hint), "verdict-bar"), stack), "desk"));
        model.summary().subscribe(summary -> display());
    }

    private void display() {
        Optional<SweepSummary> summary =
                model.summary().get().filter(found -> !found.points().isEmpty());
        grid.setVisible(summary.isPresent());
        empty.setVisible(summary.isEmpty());
        points = updatePicker(facets, summary.map(SweepSummary::facets).orElse(Map.of()));
        labels = updatePicker(groups, summary.map(SweepSummary::groups).orElse(Map.of()));
        hint.setText(summary.isEmpty() ? "" : "Means over seeds, with 95% intervals. Click a point to open its runs.");
        charts.forEach(
                (metric, chart) -> chart.display(summary.map(found -> SweepFigures.of(found, points, labels, metric))));
    }

    private static <T> List<T> updatePicker(Picker picker, Map<String, List<T>> options) {
        List<String> titles = List.copyOf(options.keySet());
        int at = Math.max(0, titles.indexOf(String.valueOf(picker.getValue())));
        picker.display(titles, at);
        setShown(picker, titles.size() > 1);
        return titles.isEmpty() ? List.of() : Objects.requireNonNull(options.get(titles.get(at)));
    }

    /** A point is a mean over seeds. If there are several, a menu lets the user pick one. */
    private void openRun(FigureView chart, Metric metric, Plot.PointIndex pick) {
        SweepSummary summary = model.summary().get().orElseThrow();
        List<RunResult> results = summary.results(points.get(pick.point()), labels.get(pick.series()));
        List<String> group = labels;
        if (results.size() == 1) {
            model.openRun(results.get(0), group);
            return;
        }
        ContextMenu menu = new ContextMenu();
        for (RunResult result : results) {
            MenuItem item = new MenuItem("Seed "
                    + summary.grid()
                            .labelsOf(result.run())
                            .get(summary.grid().keys().indexOf(SweepGrid.SEED)) + ": "
                    + metric.reportText(result.value(metric)));
            item.setOnAction(event -> model.openRun(result, group));
            menu.getItems().add(item);
        }
        Point2D place = chart.screenPosition(pick);
        menu.show(chart.getScene().getWindow(), place.getX(), place.getY());
    }
}
