package org.dtnexplorer.ui.study;

import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.rigid;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.playback.Moment;
import org.dtnexplorer.render.NodeColours;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.scenario.Topic;
import org.dtnexplorer.study.Finding;
import org.dtnexplorer.study.Question;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.controls.Glossary;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.forms.Form;
import org.dtnexplorer.ui.inspector.CardContext;
import org.dtnexplorer.ui.inspector.CellSentence;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Studying;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.units.Words;
import org.kordamp.ikonli.feather.Feather;

/** Replaces the inspector while REAPER is studied: a tab for each topic, about the selected node. */
public final class StudyPanel extends VBox {
    private static final double HEIGHT_BESIDE_ROWS = 300;

    private static final PseudoClass TIGHT = PseudoClass.getPseudoClass("tight");

    private final Explorer explorer;
    private final CellSentence sentence = new CellSentence();
    private final Label idea = Glossary.explaining(paragraph("", "muted", "small-text", "idea"));
    private final Studying studying;
    private final WalkPage walks;
    private final RepairPage repairs;
    private final PredictionPage predictions;
    private final BorderPane body = new BorderPane();
    private final Picker nodes;
    private final Map<StateView.Axis, AxisPicker> axes = new EnumMap<>(StateView.Axis.class);
    private final DoubleProperty rowHeight = new SimpleDoubleProperty(24);

    public StudyPanel(Explorer explorer, Palette palette, Consumer<Form> openForm) {
        this.explorer = explorer;
        studying = explorer.studying;
        CardContext context = new CardContext(explorer, palette, new NodeColours(), sentence::explain, rowHeight);
        walks = new WalkPage(context);
        repairs = new RepairPage(context, openForm);
        predictions = new PredictionPage(explorer);
        nodes = styled(new Picker("Node", explorer.selection::selectNode), "small");
        HBox subject = styled(new HBox(rigid(label("Node", "muted")), rigid(nodes)), "study-subject");
        for (StateView.Axis axis : StateView.Axis.values()) {
            AxisPicker picker = new AxisPicker(explorer.selection, axis);
            axes.put(axis, picker);
            subject.getChildren().add(picker);
        }
        subject.getChildren().add(idea);
        VBox.setVgrow(body, Priority.ALWAYS);
        body.setMinHeight(0);
        getStyleClass().add("study");
        getChildren().addAll(topics(), subject, body, sentence);
        heightProperty().subscribe(height -> fitRows());
        explorer.onArrival(moment -> moment.finding().ifPresent(finding -> display(moment, finding)));
    }

    public static String title(Topic topic) {
        return StringUtils.capitalize(Words.of(topic));
    }

    private static String idea(Topic topic) {
        return switch (topic) {
            case BETA_FRAME ->
                "People repeat themselves. A beta-frame sums up a pair's past as the slots by which they can expect to meet.";
            case MEETING ->
                "A t-frame is a node's routing table: slots to the destination, by hops and by slot of leaving. When two nodes meet, each offers the other its routes in an s-frame.";
            case LOOKUP ->
                "One t-frame serves every deadline. More hops are kept only if they are faster, so an urgent packet goes the long way and a patient one the short.";
            case REPAIR ->
                "REAPER heals itself from any state. Three guards watch each t-frame, and actions reset whatever fails them.";
            case PREDICTION -> "Routes are only as good as the predictions that they rest on.";
        };
    }

    private HBox topics() {
        HBox bar = styled(new HBox(), "topics");
        for (Topic topic : Topic.values()) {
            ToggleButton button = rigid(new ToggleButton((bar.getChildren().size() + 1) + "  " + title(topic)));
            button.setId(Words.of(topic));
            button.setOnAction(event -> {
                button.setSelected(true);
                studying.topic.set(Optional.of(topic));
            });
            studying.topic.subscribe(chosen -> button.setSelected(chosen.equals(Optional.of(topic))));
            bar.getChildren().add(button);
        }
        bar.getChildren()
                .addAll(
                        spacer(),
                        styled(
                                iconButton(
                                        Feather.X,
                                        "Back to the comparison",
                                        () -> studying.topic.set(Optional.empty())),
                                "flat"));
        return bar;
    }

    /** A meeting shows three tables at once, and they should fit without scrolling. */
    private void fitRows() {
        boolean meeting = studying.topic.get().equals(Optional.of(Topic.MEETING));
        pseudoClassStateChanged(TIGHT, meeting);
        if (studying.pane().isPresent()) {
            int rows = (meeting ? 3 : 2) * studying.settings().maxHops() + 1;
            rowHeight.set(Math.max(14, Math.min(30, Math.floor((getHeight() - HEIGHT_BESIDE_ROWS) / rows))));
        }
    }

    private void display(Moment moment, Finding finding) {
        Question question = moment.gaze().question().orElseThrow();
        int node = moment.gaze().node().orElseThrow();
        fitRows();
        idea.setText(idea(question.topic()));
        Controls.show(sentence, question.topic() != Topic.PREDICTION);
        nodes.display(explorer.scenario().trace().names(), node);
        List<StateView> state =
                moment.runs().get(question.pane()).node().orElseThrow().state();
        boolean ofPair = question.topic() == Topic.BETA_FRAME || question.topic() == Topic.PREDICTION;
        axes.forEach((axis, picker) -> picker.display(state, ofPair == (axis == StateView.Axis.PEER)));
        if (finding instanceof Finding.Steps steps) {
            walks.display(question.topic(), steps, moment.time());
            body.setCenter(walks);
        } else if (finding instanceof Finding.Repairs found) {
            repairs.display(found, moment, node, state);
            body.setCenter(repairs);
        } else if (finding instanceof Finding.Scores scores) {
            predictions.display(scores, node);
            body.setCenter(predictions);
        }
    }
}
