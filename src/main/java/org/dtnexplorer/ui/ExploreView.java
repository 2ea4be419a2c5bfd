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
import org.dtnexplorer.scenario.StudyTopic;
import org.dtnexplorer.ui.debug.ToolDock;
import org.dtnexplorer.ui.graph.PanesView;
import org.dtnexplorer.ui.inspector.Inspector;
import org.dtnexplorer.ui.model.DockTab;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.LessonViewModel;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.ui.study.StudyPanel;
import org.dtnexplorer.units.Keywords;

/** The Explore workspace: the panes above the dock, beside the inspector or the study panel. */
final class ExploreView extends SplitPane {
    /** What can be shown beside or below the panes. */
    private enum PanelKind {
        NOTHING(0),
        INSPECTOR(0.28),
        STUDY(0.66),
        CHARTS(0.22),
        TOOL(0.5);

        private final double defaultShare;

        PanelKind(double usualShare) {
            this.defaultShare = usualShare;
        }

        String key() {
            return "share." + Keywords.of(this);
        }
    }

    private static final PseudoClass STUDYING = PseudoClass.getPseudoClass("studying");

    private final WindowPreferences prefs;

    ExploreView(MainWindow window, Explorer explorer, Palette palette, WindowPreferences prefs) {
        this.prefs = prefs;
        Inspector inspector = new Inspector(explorer, palette, window::editScenario);
        // Built when first needed, so that it does not slow the start.
        Supplier<StudyPanel> study = Failable.asSupplier(LazyInitializer.<StudyPanel>builder()
                .setInitializer(() -> new StudyPanel(explorer, palette, window::openForm))
                .get());
        SplitPane left = styled(new SplitPane(new PanesView(explorer, palette, window)), "workspace");
        left.setOrientation(Orientation.VERTICAL);
        getItems().add(left);
        ToolDock dock = new ToolDock(explorer, palette);
        ObservableValue<Optional<StudyTopic>> topic = explorer.study.topic;
        ObservableValue<Optional<DockTab>> tool = explorer.debugger.tool;
        ObservableValue<Optional<LessonViewModel.LessonPosition>> lesson = explorer.lessons.position();
        topic.subscribe(studied -> left.pseudoClassStateChanged(STUDYING, studied.isPresent()));
        // In a presentation or a lesson, the inspector is shown only when a node is selected.
        bindPanel(
                this,
                Bindings.createObjectBinding(
                        () -> topic.getValue().isPresent()
                                ? PanelKind.STUDY
                                : (explorer.presenting.get()
                                                        || lesson.getValue().isPresent())
                                                && explorer.selection.node.get().isEmpty()
                                        ? PanelKind.NOTHING
                                        : PanelKind.INSPECTOR,
                        topic,
                        lesson,
                        explorer.presenting,
                        explorer.selection.node),
                kind -> kind == PanelKind.STUDY ? study.get() : inspector);
        bindPanel(
                left,
                Bindings.createObjectBinding(
                        () -> tool.getValue()
                                .filter(any -> topic.getValue().isEmpty()
                                        && (!explorer.presenting.get()
                                                || lesson.getValue().isPresent()))
                                .map(shown -> shown == DockTab.CHARTS ? PanelKind.CHARTS : PanelKind.TOOL)
                                .orElse(PanelKind.NOTHING),
                        tool,
                        topic,
                        lesson,
                        explorer.presenting),
                kind -> dock);
    }

    /** Shows the current panel as the split pane's second item, at the size that the user last gave it. */
    private void bindPanel(SplitPane split, ObservableValue<PanelKind> shown, Function<PanelKind, Node> nodeOf) {
        // After the split pane's own layout, which would move the divider again.
        Runnable placeDivider = () -> Platform.runLater(() -> split.setDividerPositions(
                1 - prefs.number(shown.getValue().key(), 0.05, 0.95, shown.getValue().defaultShare)));
        shown.subscribe(kind -> {
            List<Node> wanted = kind == PanelKind.NOTHING ? List.of() : List.of(nodeOf.apply(kind));
            if (!split.getItems().subList(1, split.getItems().size()).equals(wanted)) {
                split.getItems().remove(1, split.getItems().size());
                split.getItems().addAll(wanted);
            }
            placeDivider.run();
        });
        (split.getOrientation() == Orientation.VERTICAL ? split.heightProperty() : split.widthProperty())
                .subscribe(size -> placeDivider.run());
        split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (!event.isStillSincePress()
                    && !split.getDividers().isEmpty()
                    && event.getTarget() instanceof Node target
                    && isDivider(target)) {
                prefs.put(shown.getValue().key(), 1 - split.getDividerPositions()[0]);
            }
        });
    }

    private static boolean isDivider(Node node) {
        return node.getStyleClass().stream()
                .anyMatch(style -> style.equals("split-pane-divider") || style.endsWith("-grabber"));
    }
}
