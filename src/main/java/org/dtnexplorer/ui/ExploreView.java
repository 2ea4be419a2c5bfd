package org.dtnexplorer.ui;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import org.apache.commons.lang3.concurrent.LazyInitializer;
import org.apache.commons.lang3.function.Failable;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.debug.Dock;
import org.dtnexplorer.ui.graph.Panes;
import org.dtnexplorer.ui.inspector.Inspector;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.debug.Tool;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.ui.study.StudyPanel;

/** The panes over the dock, beside the inspector or the study panel. */
final class ExploreView extends SplitPane {
    private static final double INSPECTOR_SHARE = 0.28;
    private static final double STUDY_SHARE = 0.66;
    private static final double CHARTS_SHARE = 0.22;
    private static final double TOOL_SHARE = 0.5;

    private static final PseudoClass STUDYING = PseudoClass.getPseudoClass("studying");

    ExploreView(MainWindow window, Explorer explorer, Palette palette) {
        Inspector inspector = new Inspector(explorer, palette, window::editScenario);
        // Built when first needed, so that it does not slow the start.
        Supplier<StudyPanel> study = Failable.asSupplier(LazyInitializer.<StudyPanel>builder()
                .setInitializer(() -> new StudyPanel(explorer, palette, window::openForm))
                .get());
        SplitPane left = panesAndDock(window, explorer, palette);
        getItems().addAll(left, inspector);
        ObservableValue<Boolean> studying = explorer.studying.topic.map(Optional::isPresent);
        Runnable divide = () -> divide(this, studying.getValue() ? STUDY_SHARE : INSPECTOR_SHARE);
        studying.subscribe(on -> {
            getItems().set(1, on ? study.get() : inspector);
            left.pseudoClassStateChanged(STUDYING, on);
            divide.run();
        });
        widthProperty().subscribe(width -> divide.run());
    }

    private static SplitPane panesAndDock(MainWindow window, Explorer explorer, Palette palette) {
        Panes panes = new Panes(explorer, palette, window);
        Dock dock = new Dock(explorer, palette);
        SplitPane split = Controls.styled(new SplitPane(panes), "workspace");
        split.setOrientation(Orientation.VERTICAL);
        ObjectProperty<Optional<Tool>> tool = explorer.debugging.tool;
        ObservableValue<Double> share = Bindings.createObjectBinding(
                () -> tool.get()
                        .filter(any -> explorer.studying.topic.get().isEmpty())
                        .map(shown -> shown == Tool.CHARTS ? CHARTS_SHARE : TOOL_SHARE)
                        .orElse(0.0),
                tool,
                explorer.studying.topic);
        share.subscribe(part -> {
            if (part == 0) {
                split.getItems().remove(dock);
            } else if (split.getItems().size() == 1) {
                split.getItems().add(dock);
            }
            divide(split, part);
        });
        split.heightProperty().subscribe(height -> divide(split, share.getValue()));
        return split;
    }

    /** After the split pane's own layout, which would move the divider again. */
    private static void divide(SplitPane split, double secondShare) {
        Platform.runLater(() -> split.setDividerPositions(1 - secondShare));
    }
}
