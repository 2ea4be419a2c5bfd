package org.dtnexplorer.ui.time;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Explorer;

/** Shows that something is being loaded or simulated, and lets it be cancelled. */
public final class ActivityBar extends HBox {
    private final Label text = new Label();
    private final ProgressBar bar = Controls.styled(new ProgressBar(0), "small");

    public ActivityBar(Explorer explorer) {
        Button cancel = Controls.rigid(Controls.styled(new Button("Cancel"), "small"));
        cancel.setOnAction(event -> {
            explorer.cancelLoading();
            explorer.playback.cancelSeek();
        });
        getStyleClass().add("activity");
        getChildren().addAll(text, bar, cancel);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        explorer.loading().subscribe(what -> update(explorer));
        explorer.playback.progress().subscribe(progress -> update(explorer));
    }

    private void update(Explorer explorer) {
        String loading = explorer.loading().get();
        double progress = explorer.playback.progress().get();
        setVisible(!loading.isEmpty() || progress < 1);
        text.setText((loading.isEmpty() ? "Simulating" : loading) + "…");
        bar.setProgress(loading.isEmpty() ? progress : ProgressBar.INDETERMINATE_PROGRESS);
    }
}
