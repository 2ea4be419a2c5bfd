package org.dtnexplorer.ui.study;

import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.StudyViewModel;

/** Switches Explore between the panes and All grids. */
public final class ViewSwitch extends HBox {
    public ViewSwitch(StudyViewModel study) {
        ToggleButton map = Controls.toggle("map", "Map", study.open().map(open -> !open), on -> study.close());
        ToggleButton grids = Controls.toggle("all-grids", "All grids", study.open(), on -> study.showAllGrids());
        map.setTooltip(Controls.tooltip("The protocols side by side"));
        grids.setTooltip(Controls.tooltip("What every node knows, and a meeting step by step"));
        getStyleClass().add("view-switch");
        getChildren()
                .addAll(
                        Controls.noShrink(Controls.styled(map, "left-pill")),
                        Controls.noShrink(Controls.styled(grids, "right-pill")));
    }
}
