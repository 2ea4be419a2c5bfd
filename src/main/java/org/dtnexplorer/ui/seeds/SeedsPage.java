package org.dtnexplorer.ui.seeds;

import static org.dtnexplorer.ui.controls.Controls.growing;
import static org.dtnexplorer.ui.controls.Controls.hbox;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.vbox;
import static org.dtnexplorer.ui.controls.Controls.withId;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.dtnexplorer.chart.SeedFigures;
import org.dtnexplorer.experiment.Crossing;
import org.dtnexplorer.experiment.SeedComparison;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.SeedsState;
import org.dtnexplorer.ui.model.SeedsState.Activity;
import org.dtnexplorer.ui.model.SeedsViewModel;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.units.Numbers;

/** The dock's Seeds tab: delivery under each seed, beside the punctuality curve or else the verdict in full. */
public final class SeedsPage extends GridPane {
    private static final double CURVE_PERCENT = 55;

    private final CurrentComparison current;
    private final SeedsViewModel seeds;
    private final Label verdict = withId("verdict-text", label("", "seeds-text"));
    private final Label curveTitle = withId("curve-title", label("", "seeds-title"));
    private final Label curveSeeds = Controls.noShrink(label("", "muted"));
    private final Label standing = withId("standing", label(""));
    private final Tooltip wholeText = Controls.tooltip("");
    private final Hyperlink startOrStop = withId("seeds-start", Controls.noShrink(Controls.link("", this::toggle)));
    private final PlotCanvas curve;
    private final PlotCanvas bySeed;
    private final Node curveCard;
    private final Node verdictCard = vbox("measure", verdict);

    public SeedsPage(CurrentComparison current, SeedsViewModel seeds, Palette palette) {
        this.current = current;
        this.seeds = seeds;
        curve = new PlotCanvas(
                "punctuality-plot",
                palette,
                value -> seeds.setPunctuality(PunctualitySlider.snap(value), false),
                this::describePunctuality);
        bySeed = new PlotCanvas("seeds-plot", palette, column -> seeds.openSeed(seedAt(column)), this::describeSeed);
        bySeed.setFocusTraversable(true);
        bySeed.setOnKeyPressed(this::openNeighbour);
        standing.setWrapText(true);
        standing.setTooltip(wholeText);
        verdict.setWrapText(true);
        curveCard = vbox("measure", hbox("seeds-header", curveTitle, Controls.spacer(), curveSeeds), growing(curve));
        getStyleClass().addAll("charts", "seeds");
        Controls.divideEvenly(this, 2, 1);
        getColumnConstraints().setAll(column(CURVE_PERCENT), column(100 - CURVE_PERCENT));
        add(curveCard, 0, 0);
        add(verdictCard, 0, 0);
        add(vbox("measure", hbox("seeds-header", standing, Controls.spacer(), startOrStop), growing(bySeed)), 1, 0);
        seeds.state().subscribe(this::display);
    }

    private static ColumnConstraints column(double percent) {
        ColumnConstraints column = new ColumnConstraints();
        column.setPercentWidth(percent);
        return column;
    }

    private void display(SeedsState state) {
        SeedFigures figures = new SeedFigures(current.comparison());
        boolean timetable = state.shown().punctuality().isPresent();
        curveCard.setVisible(timetable);
        verdictCard.setVisible(!timetable);
        verdict.setText(state.text());
        if (timetable) {
            displayCurve(state, figures);
        }
        standing.setText(state.failure()
                .or(state::standing)
                .orElse(timetable ? state.text() : "Delivered under each seed. Click a seed to open it."));
        wholeText.setText(state.failure().orElse(state.text()));
        startOrStop.setText(state.activity() == Activity.RUNNING ? "Stop" : "Start");
        Controls.setShown(startOrStop, state.activity() != Activity.FINISHED);
        bySeed.display(state.all()
                .filter(all -> !all.seeds().isEmpty())
                .map(all -> figures.bySeed(state.seeds(), all, state.one().orElseThrow())));
        bySeed.setAccessibleText("Delivered under each seed. The left and right arrows open another seed. "
                + state.standing().orElse(""));
    }

    private void displayCurve(SeedsState state, SeedFigures figures) {
        curveTitle.setText(Crossing.of(state.curve())
                .map(crossing -> crossing.orderAbove().first() + " passes "
                        + crossing.orderAbove().second() + " near "
                        + SeedFigures.percent(PunctualitySlider.snap(crossing.punctuality())))
                .orElse("Delivered, against punctuality"));
        curveSeeds.setText(state.curve().values().stream()
                .map(point -> point.seeds().size())
                .min(Comparator.naturalOrder())
                .map(least -> Numbers.count(least, "seed"))
                .orElse(""));
        curve.display(Optional.of(state.curve())
                .filter(points -> !points.isEmpty())
                .map(points -> figures.byPunctuality(
                        points, state.shown().punctuality().orElseThrow())));
        curve.setAccessibleText(curveTitle.getText());
    }

    private void toggle() {
        if (seeds.state().get().activity() == Activity.RUNNING) {
            seeds.stop();
        } else {
            seeds.start();
        }
    }

    private long seedAt(double column) {
        List<Long> columns = seeds.state().get().seeds();
        return columns.get((int) Math.max(0, Math.min(columns.size() - 1, Math.round(column))));
    }

    private void openNeighbour(KeyEvent event) {
        if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
            SeedsState state = seeds.state().get();
            int column = state.seeds().indexOf(state.shown().seed());
            seeds.openSeed(seedAt(column + (event.getCode() == KeyCode.LEFT ? -1 : 1)));
            event.consume();
        }
    }

    private String describeSeed(double column) {
        long seed = seedAt(column);
        SeedsState state = seeds.state().get();
        String values = (state.range().contains(seed) ? state.all() : state.one())
                .filter(part -> part.seeds().contains(seed))
                .map(part -> part.labels().stream()
                        .map(label -> "\n" + label + ": "
                                + Numbers.percent(
                                        part.deliveries(label)[part.seeds().indexOf(seed)]))
                        .collect(Collectors.joining()))
                .orElse("");
        return "Seed " + seed + ". Click to open it." + values;
    }

    private String describePunctuality(double value) {
        return seeds.state().get().curve().entrySet().stream()
                .min(Comparator.comparingDouble(point -> Math.abs(point.getKey() - value)))
                .map(point -> "Click to set the punctuality to " + SeedFigures.percent(PunctualitySlider.snap(value))
                        + ".\nMeans at " + SeedFigures.percent(point.getKey()) + ", with 95% intervals:"
                        + means(point.getValue()))
                .orElse("");
    }

    private static String means(SeedComparison comparison) {
        return comparison.labels().stream()
                .map(label -> "\n" + label + ": "
                        + comparison.estimate(label, Metric.DELIVERY).text(Metric.DELIVERY))
                .collect(Collectors.joining());
    }
}
