package org.dtnexplorer.ui;

import java.util.EnumMap;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.edit.EditView;
import org.dtnexplorer.ui.experiment.ExperimentView;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Workspace;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.ui.time.ActivityBar;
import org.dtnexplorer.ui.trace.TraceView;
import org.dtnexplorer.units.Keywords;

/** Shows the selected workspace, with the activity bar and the status message on top. */
final class WorkspaceStack extends StackPane {
    private static final Duration STATUS_SHOWN_FOR = Duration.seconds(10);
    private final Map<Workspace, Node> views = new EnumMap<>(Workspace.class);

    WorkspaceStack(Explorer explorer, Palette palette, Node explore, FileActions files) {
        Label status = Controls.paragraph("", "status");
        status.textProperty().bind(explorer.debugger.breakpoints.status());
        PauseTransition hideTimer = new PauseTransition(STATUS_SHOWN_FOR);
        hideTimer.setOnFinished(event -> explorer.debugger.breakpoints.showStatus(""));
        status.textProperty().subscribe(text -> {
            status.setVisible(!text.isEmpty());
            hideTimer.playFromStart();
        });
        status.setMouseTransparent(true);
        setAlignment(status, Pos.BOTTOM_CENTER);
        setMinSize(0, 0);
        getChildren().addAll(explore, status, new ActivityBar(explorer));
        explorer.workspace.subscribe((before, shown) -> {
            explorer.playback.playing.set(false);
            getChildren().set(0, views.computeIfAbsent(shown, key -> switch (key) {
                case EXPLORE -> explore;
                case EDIT -> new EditView(explorer, palette, files::save, files::saveAs);
                case TRACE -> new TraceView(explorer, palette);
                case EXPERIMENT -> new ExperimentView(explorer, palette);
            }));
        });
    }

    static HBox switcher(Explorer explorer) {
        HBox bar = Controls.styled(new HBox(), "switcher");
        for (Workspace workspace : Workspace.values()) {
            ToggleButton button = Controls.noShrink(new ToggleButton(StringUtils.capitalize(Keywords.of(workspace))));
            button.setId("workspace-" + Keywords.of(workspace));
            button.setOnAction(event -> {
                button.setSelected(true);
                explorer.workspace.set(workspace);
            });
            explorer.workspace.subscribe(shown -> button.setSelected(shown == workspace));
            bar.getChildren().add(button);
        }
        return bar;
    }
}
