package org.dtnexplorer.ui.time;

import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Explorer;

/** Shows that something is being loaded or simulated, and lets it be cancelled. */
public final class ActivityBar extends HBox {
    /** Delays showing the bar, so that it does not flicker for short jobs. */
    private final PauseTransition delay = new PauseTransition(Duration.millis(250));

    private final Label text = new Label();
    private final ProgressBar bar = Controls.styled(new ProgressBar(0), "small");

    public ActivityBar(Explorer explorer) {
        Button cancel = Controls.noShrink(Controls.styled(new Button("Cancel"), "small"));
        cancel.setOnAction(event -> {
            explorer.jobs.cancelAll();
            explorer.playback.cancelSeek();
        });
        setVisible(false);
        delay.setOnFinished(event -> setVisible(true));
        getStyleClass().add("activity");
        getChildren().addAll(text, bar, cancel);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        explorer.jobs.activity().subscribe(what -> update(explorer));
        explorer.jobs.progress().subscribe(share -> update(explorer));
        explorer.playback.progress().subscribe(progress -> update(explorer));
    }

    private void update(Explorer explorer) {
        String loading = explorer.jobs.activity().get();
        double progress = explorer.playback.progress().get();
        if (loading.isEmpty() && progress >= 1) {
            delay.stop();
            setVisible(false);
        } else if (!isVisible()) {
            delay.play();
        }
        text.setText((loading.isEmpty() ? "Simulating" : loading) + "…");
        bar.setProgress(loading.isEmpty() ? progress : explorer.jobs.progress().get());
    }
}
