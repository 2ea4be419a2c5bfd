package org.dtnexplorer.ui;

import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import org.apache.commons.lang3.concurrent.LazyInitializer;
import org.apache.commons.lang3.function.Failable;
import org.dtnexplorer.scenario.Topic;
import org.dtnexplorer.ui.debug.Dock;
import org.dtnexplorer.ui.graph.Panes;
import org.dtnexplorer.ui.inspector.Inspector;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Teaching;
import org.dtnexplorer.ui.model.Tool;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.ui.study.StudyPanel;
import org.dtnexplorer.units.Words;

/** The Explore workspace: the panes above the dock, beside the inspector or the study panel. */
final class ExploreView extends SplitPane {
    /** What can be shown beside or below the panes. */
    private enum Part {
        NOTHING(0),
        INSPECTOR(0.28),
        STUDY(0.66),
        CHARTS(0.22),
        TOOL(0.5);

        private final double usualShare;

        Part(double usualShare) {
            this.usualShare = usualShare;
        }

        String key() {
            return "share." + Words.of(this);
        }
    }

    private static final PseudoClass STUDYING = PseudoClass.getPseudoClass("studying");

    private final Memory memory;

    ExploreView(MainWindow window, Explorer explorer, Palette palette, Memory memory) {
        this.memory = memory;
        Inspector inspector = new Inspector(explorer, palette, window::editScenario);
        // Built when first needed, so that it does not slow the start.
        Supplier<StudyPanel> study = Failable.asSupplier(LazyInitializer.<StudyPanel>builder()
                .setInitializer(() -> new StudyPanel(explorer, palette, window::openForm))
                .get());
        SplitPane left = styled(new SplitPane(new Panes(explorer, palette, window)), "workspace");
        left.setOrientation(Orientation.VERTICAL);
        getItems().add(left);
        Dock dock = new Dock(explorer, palette);
        ObservableValue<Optional<Topic>> topic = explorer.studying.topic;
        ObservableValue<Optional<Tool>> tool = explorer.debugging.tool;
        ObservableValue<Optional<Teaching.Place>> lesson = explorer.teaching.place();
        topic.subscribe(studied -> left.pseudoClassStateChanged(STUDYING, studied.isPresent()));
        // In a presentation or a lesson, the inspector is shown only when a node is selected.
        share(
                this,
                Bindings.createObjectBinding(
                        () -> topic.getValue().isPresent()
                                ? Part.STUDY
                                : (explorer.presenting.get()
                                                        || lesson.getValue().isPresent())
                                                && explorer.selection.node.get().isEmpty()
                                        ? Part.NOTHING
                                        : Part.INSPECTOR,
                        topic,
                        lesson,
                        explorer.presenting,
                        explorer.selection.node),
                part -> part == Part.STUDY ? study.get() : inspector);
        share(
                left,
                Bindings.createObjectBinding(
                        () -> tool.getValue()
                                .filter(any -> topic.getValue().isEmpty()
                                        && (!explorer.presenting.get()
                                                || lesson.getValue().isPresent()))
                                .map(shown -> shown == Tool.CHARTS ? Part.CHARTS : Part.TOOL)
                                .orElse(Part.NOTHING),
                        tool,
                        topic,
                        lesson,
                        explorer.presenting),
                part -> dock);
    }

    /** Shows the current panel as the split pane's second item, at the size that the user last gave it. */
    private void share(SplitPane split, ObservableValue<Part> shown, Function<Part, Node> nodeOf) {
        // After the split pane's own layout, which would move the divider again.
        Runnable divide = () -> Platform.runLater(() -> split.setDividerPositions(
                1 - memory.number(shown.getValue().key(), 0.05, 0.95, shown.getValue().usualShare)));
        shown.subscribe(part -> {
            List<Node> wanted = part == Part.NOTHING ? List.of() : List.of(nodeOf.apply(part));
            if (!split.getItems().subList(1, split.getItems().size()).equals(wanted)) {
                split.getItems().remove(1, split.getItems().size());
                split.getItems().addAll(wanted);
            }
            divide.run();
        });
        (split.getOrientation() == Orientation.VERTICAL ? split.heightProperty() : split.widthProperty())
                .subscribe(size -> divide.run());
        split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (!event.isStillSincePress()
                    && !split.getDividers().isEmpty()
                    && event.getTarget() instanceof Node target
                    && isDivider(target)) {
                memory.put(shown.getValue().key(), 1 - split.getDividerPositions()[0]);
            }
        });
    }

    private static boolean isDivider(Node node) {
        return node.getStyleClass().stream()
                .anyMatch(style -> style.equals("split-pane-divider") || style.endsWith("-grabber"));
    }
}
