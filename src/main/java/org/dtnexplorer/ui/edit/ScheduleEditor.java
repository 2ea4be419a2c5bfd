package org.dtnexplorer.ui.edit;

import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.scrollPane;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.dtnexplorer.render.NodeColours;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.edit.Schedule;
import org.dtnexplorer.study.SettledFrames;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.controls.Glossary;
import org.dtnexplorer.ui.inspector.CardContext;
import org.dtnexplorer.ui.inspector.CellDescription;
import org.dtnexplorer.ui.inspector.StateCards;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Jobs;
import org.dtnexplorer.ui.paint.Palette;
import org.kordamp.ikonli.feather.Feather;

/** Edits a hand-made schedule: its nodes and their meetings. It also shows the resulting t-frames. */
final class ScheduleEditor extends HBox {
    private static final double ROW_HEIGHT = 24;

    private final Explorer explorer;
    private final FlowPane nodes = styled(new FlowPane(), "links", "node-chips");
    private final HBox addNodeBox;
    private final MeetingsGrid grid;
    private final StateCards frames;
    private final Label about = paragraph("", "muted", "small-text");
    private final Jobs.Job framesJob;
    private Optional<Scenario> framesScenario = Optional.empty();

    ScheduleEditor(Explorer explorer, Palette palette) {
        this.explorer = explorer;
        framesJob = explorer.jobs.create();
        grid = new MeetingsGrid(explorer.editor);
        addNodeBox = addNodeBox();
        CellDescription description = new CellDescription();
        frames = new StateCards(new CardContext(
                explorer, palette, new NodeColours(), description::display, new SimpleDoubleProperty(ROW_HEIGHT)));
        ScrollPane meetings = new ScrollPane(grid);
        VBox drawn = styled(
                new VBox(
                        styled(new VBox(label("Nodes", "card-title"), nodes), "state-card"),
                        styled(
                                new VBox(
                                        label("Meetings", "card-title"),
                                        paragraph(
                                                "Click a cell to let that pair meet in that slot of every frame.",
                                                "muted",
                                                "small-text")),
                                "state-card"),
                        meetings),
                "page",
                "drawn");
        ScrollPane list = scrollPane(styled(
                new VBox(
                        styled(new VBox(Glossary.withTooltip(label("t-frames", "card-title")), about), "state-card"),
                        frames),
                "page"));
        VBox.setVgrow(meetings, Priority.ALWAYS);
        VBox.setVgrow(list, Priority.ALWAYS);
        HBox.setHgrow(drawn, Priority.ALWAYS);
        getChildren().addAll(drawn, styled(new VBox(list, description), "edit-side", "settled"));
    }

    private HBox addNodeBox() {
        TextField name = styled(new TextField(), "small");
        name.setId("node-name");
        name.setAccessibleText("The new node's name");
        name.setPromptText("name");
        Button add = Controls.button(
                "add-node",
                "Add node",
                () -> {
                    if (new Schedule(explorer.editor.document())
                            .nodes()
                            .contains(name.getText().strip())) {
                        explorer.debugger.breakpoints.showStatus(
                                "There is already a node " + name.getText().strip() + ".");
                    }
                    explorer.editor.edit(document -> new Schedule(document)
                            .withNode(
                                    name.getText().isBlank()
                                            ? unusedName(new Schedule(document))
                                            : name.getText().strip()));
                    name.clear();
                },
                "small");
        name.setOnAction(event -> add.fire());
        return styled(new HBox(name, add), "entry");
    }

    private static String unusedName(Schedule schedule) {
        return IntStream.iterate(0, at -> at + 1)
                .mapToObj(at -> at < 26 ? Character.toString('A' + at) : "N" + at)
                .filter(name -> !schedule.nodes().contains(name))
                .findFirst()
                .orElseThrow();
    }

    void display(Schedule schedule) {
        grid.display(schedule);
        nodes.getChildren().retainAll(addNodeBox);
        nodes.getChildren().addAll(0, schedule.nodes().stream().map(this::chip).toList());
        if (!nodes.getChildren().contains(addNodeBox)) {
            nodes.getChildren().add(addNodeBox);
        }
        frames.setDisable(explorer.editor.error().get().isPresent());
        Scenario scenario = explorer.scenario();
        if (framesScenario
                        .filter(shown -> shown.document().equals(scenario.document()))
                        .isEmpty()
                || framesJob.wasCancelled()) {
            framesScenario = Optional.of(scenario);
            framesJob.start("Working out the t-frames", () -> SettledFrames.of(scenario), found -> {
                about.setText(
                        found.isEmpty()
                                ? "Add REAPER under Protocols, and a base station under Traffic, to see them."
                                : "As REAPER has them at the end: slots from hand-over to arrival.");
                frames.rebuild(found);
            });
        }
    }

    private Node chip(String node) {
        Button remove = iconButton(
                Feather.X,
                "Remove node " + node,
                () -> explorer.editor.edit(document -> new Schedule(document).withoutNode(node)));
        return styled(new HBox(label(node, "value"), styled(remove, "flat", "small")), "entry", "node-chip");
    }
}
