package org.dtnexplorer.ui.seeds;

import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.dtnexplorer.chart.SeedFigures;
import org.dtnexplorer.experiment.SeedRun;
import org.dtnexplorer.scenario.ScenarioKeys;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.SeedsViewModel;

/** Sets a timetable's punctuality. It is hidden for other scenarios. */
public final class PunctualitySlider extends VBox {
    private static final int STEPS = 20;

    private final Slider slider = new Slider(0, 1, 1);

    /** Waits for the thumb to rest, so that the panes do not rerun for each value that it passes. */
    private final PauseTransition rest = new PauseTransition(Duration.millis(80));

    private final SeedsViewModel seeds;
    private double applied;
    private boolean following;
    private boolean dragging;
    private boolean dragHasChanged;

    public PunctualitySlider(CurrentComparison current, SeedsViewModel seeds) {
        this.seeds = seeds;
        Label value = Controls.withId("punctuality-value", Controls.label(""));
        slider.setId("punctuality");
        slider.setAccessibleText("Punctuality");
        slider.setTooltip(Controls.tooltip("The chance that a person is where the timetable says."));
        slider.setBlockIncrement(1.0 / STEPS);
        getStyleClass().add("named-slider");
        getChildren()
                .addAll(
                        Controls.hbox("group", Controls.label(ScenarioKeys.PUNCTUALITY.label(), "muted"), value),
                        slider);
        slider.valueProperty().subscribe(position -> {
            value.setText(SeedFigures.percent(following ? slider.getValue() : snap(slider.getValue())));
        });
        slider.valueProperty().subscribe((before, after) -> {
            if (!following) {
                rest.playFromStart();
            }
        });
        rest.setOnFinished(event -> apply());
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> dragging = true);
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (isWaiting()) {
                rest.stop();
                apply();
            }
            dragging = false;
            dragHasChanged = false;
        });
        current.subscribe(comparison -> follow(SeedRun.of(comparison.scenario())));
    }

    /** The nearest value that the slider offers. */
    static double snap(double value) {
        return (double) Math.round(value * STEPS) / STEPS;
    }

    private boolean isWaiting() {
        return rest.getStatus() == PauseTransition.Status.RUNNING;
    }

    private void apply() {
        double wanted = snap(slider.getValue());
        if (wanted != applied) {
            applied = wanted;
            seeds.setPunctuality(wanted, dragHasChanged);
            dragHasChanged = dragging;
        }
    }

    private void follow(SeedRun run) {
        Controls.setShown(this, run.punctuality().isPresent());
        applied = run.punctuality().orElse(1);
        if (!dragging && !isWaiting()) {
            following = true;
            slider.setValue(applied);
            following = false;
        }
    }
}
