package org.dtnexplorer.ui.study;

import static org.dtnexplorer.ui.controls.Controls.growing;
import static org.dtnexplorer.ui.controls.Controls.hbox;
import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.toggle;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.scenario.StudyTopic;
import org.dtnexplorer.study.StudyQuery;
import org.dtnexplorer.study.StudyResult;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.controls.Glossary;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.inspector.CardContext;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.model.StudyViewModel;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.units.Keywords;
import org.kordamp.ikonli.feather.Feather;

/** Replaces the inspector while REAPER is studied: a tab for each topic, about the selected node. */
public final class StudyPanel extends VBox {
    private static final double RESERVED_HEIGHT = 300;

    private static final PseudoClass TIGHT = PseudoClass.getPseudoClass("tight");

    private final CurrentComparison current;
    private final Label intro = Glossary.withTooltip(paragraph("", "muted", "small-text", "idea"));
    private final StudyViewModel study;
    private final WalkthroughPage walkthrough;
    private final RepairPage repairs;
    private final PredictionPage predictions = new PredictionPage();
    private final BorderPane body = new BorderPane();
    private final Picker nodes;
    private final Map<StateView.Axis, AxisPicker> axes = new EnumMap<>(StateView.Axis.class);
    private final CardContext context;

    public StudyPanel(
            CurrentComparison current,
            Selection selection,
            PlaybackViewModel playback,
            StudyViewModel study,
            Palette palette,
            CardContext context,
            RepairPage repairs) {
        this.current = current;
        this.study = study;
        this.repairs = repairs;
        this.context = context;
        walkthrough = new WalkthroughPage(context, study);
        nodes = Picker.small("Node", selection::selectNode);
        HBox subject = hbox("study-subject", noShrink(label("Node", "muted")), noShrink(nodes));
        for (StateView.Axis axis : StateView.Axis.values()) {
            AxisPicker picker = new AxisPicker(selection, axis);
            axes.put(axis, picker);
            subject.getChildren().add(picker);
        }
        subject.getChildren().add(intro);
        body.setMinHeight(0);
        getStyleClass().add("study");
        getChildren().addAll(topicBar(), subject, growing(body), context.description());
        heightProperty().subscribe(height -> fitRows());
        playback.onFinalSnapshot(snapshot -> snapshot.studyResult().ifPresent(result -> display(snapshot, result)));
    }

    public static String title(StudyTopic topic) {
        return StringUtils.capitalize(Keywords.of(topic));
    }

    private static String intro(StudyTopic topic) {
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

    private HBox topicBar() {
        HBox bar = hbox("topics");
        for (StudyTopic topic : StudyTopic.values()) {
            String text = (bar.getChildren().size() + 1) + "  " + title(topic);
            ObservableValue<Boolean> shown = study.topic().map(Optional.of(topic)::equals);
            bar.getChildren().add(toggle(Keywords.of(topic), text, shown, on -> study.showTopic(Optional.of(topic))));
        }
        bar.getChildren().addAll(spacer(), iconButton(Feather.X, "Back to the comparison", study::close, "flat"));
        return bar;
    }

    /** A meeting shows three tables at once, and they should fit without scrolling. */
    private void fitRows() {
        boolean meeting = study.topic().get().equals(Optional.of(StudyTopic.MEETING));
        pseudoClassStateChanged(TIGHT, meeting);
        if (study.reaperPane().isPresent()) {
            int rows = (meeting ? 3 : 2) * study.settings().maxHops() + 1;
            context.setMaxRowHeight(Math.max(14, Math.min(30, Math.floor((getHeight() - RESERVED_HEIGHT) / rows))));
        }
    }

    private void display(Snapshot snapshot, StudyResult result) {
        StudyQuery query = snapshot.request().query().orElseThrow();
        int node = snapshot.request().node().orElseThrow();
        fitRows();
        intro.setText(intro(query.topic()));
        Controls.setShown(context.description(), query.topic() != StudyTopic.PREDICTION);
        nodes.display(current.scenario().trace().names(), node);
        List<StateView> state =
                snapshot.runs().get(query.pane()).node().orElseThrow().state();
        boolean ofPair = query.topic() == StudyTopic.BETA_FRAME || query.topic() == StudyTopic.PREDICTION;
        axes.forEach((axis, picker) -> picker.display(state, ofPair == (axis == StateView.Axis.PEER)));
        if (result instanceof StudyResult.Steps steps) {
            walkthrough.display(query.topic(), steps, current.comparison(), snapshot.time());
            body.setCenter(walkthrough);
        } else if (result instanceof StudyResult.Repairs found) {
            repairs.display(found, current.comparison(), snapshot, node, state);
            body.setCenter(repairs);
        } else if (result instanceof StudyResult.PredictionScores scores) {
            predictions.display(scores, current.comparison(), node);
            body.setCenter(predictions);
        }
    }
}
