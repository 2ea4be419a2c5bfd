package org.dtnexplorer.ui.time;

import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Jobs;
import org.dtnexplorer.ui.model.PlaybackViewModel;

/** Shows that something is being loaded or simulated, and lets it be cancelled. */
public final class ActivityBar extends HBox {
    /** Delays showing the bar, so that it does not flicker for short jobs. */
    private final PauseTransition delay = new PauseTransition(Duration.millis(250));

    private final Label text = new Label();
    private final ProgressBar bar = Controls.styled(new ProgressBar(0), "small");

    public ActivityBar(PlaybackViewModel playback, Jobs jobs) {
        Runnable stop = () -> {
            jobs.cancelAll();
            playback.cancelSeek();
        };
        setVisible(false);
        delay.setOnFinished(event -> setVisible(true));
        getStyleClass().add("activity");
        getChildren().addAll(text, bar, Controls.button("", "Cancel", stop, "small"));
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        jobs.activity().subscribe(what -> update(playback, jobs));
        jobs.progress().subscribe(share -> update(playback, jobs));
        playback.progress().subscribe(progress -> update(playback, jobs));
    }

    private void update(PlaybackViewModel playback, Jobs jobs) {
        String loading = jobs.activity().get();
        double progress = playback.progress().get();
        if (loading.isEmpty() && progress >= 1) {
            delay.stop();
            setVisible(false);
        } else if (!isVisible()) {
            delay.play();
        }
        text.setText((loading.isEmpty() ? "Simulating" : loading) + "…");
        bar.setProgress(loading.isEmpty() ? progress : jobs.progress().get());
    }
}
