package org.dtnexplorer.ui.inspector;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;
import static org.dtnexplorer.ui.controls.Controls.swatch;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.trace.Communities;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.ui.forms.Form;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** The open scenario: its summary, its settings, and the repairs made to its trace on import. */
final class ScenarioPage extends VBox {
    private static final int MAX_COMMUNITIES_SHOWN = 50;

    ScenarioPage(CardContext context, Runnable edit) {
        getStyleClass().add("page");
        context.explorer().onOpened(comparison -> display(comparison, context, edit));
    }

    private void display(Comparison comparison, CardContext context, Runnable edit) {
        Scenario scenario = comparison.scenario();
        Trace trace = scenario.trace();
        String size = Numbers.count(trace.nodeCount(), "node") + " · " + Numbers.count(trace.contactCount(), "contact")
                + " · " + Times.formatRounded((double) (trace.end() - trace.start())) + " · "
                + Numbers.count(scenario.world().traffic().packets().size(), "packet");
        VBox about = styled(
                new VBox(paragraph(scenario.title(), "heading"), paragraph(size, "muted", "small-text")), "state-card");
        if (!scenario.description().isEmpty()) {
            about.getChildren().add(paragraph(scenario.description()));
        }
        getChildren().setAll(about);
        List<String> warnings = new ArrayList<>(scenario.warnings());
        if (scenario.protocols().size() > Comparison.MAX_PANES) {
            warnings.add(
                    "Only the first " + Comparison.MAX_PANES + " protocols have a pane; remove one to see the next.");
        }
        warnings.forEach(warning -> getChildren().add(paragraph(warning, "caption")));
        Button change = styled(new Button("Change…"), "small");
        change.setId("change-scenario");
        change.setOnAction(event -> edit.run());
        HBox header = styled(new HBox(label("Settings", "card-title"), spacer(), change), "entry");
        getChildren().add(styled(new VBox(header, settings(scenario, context)), "state-card"));
        Communities known = scenario.source().communities();
        if (!known.names().isEmpty()) {
            FlowPane key = styled(new FlowPane(), "links");
            for (int at = 0; at < Math.min(known.names().size(), MAX_COMMUNITIES_SHOWN); at++) {
                key.getChildren()
                        .add(styled(
                                new HBox(
                                        swatch(ColourRole.CATEGORIES.get(at % ColourRole.CATEGORIES.size())),
                                        label(known.names().get(at) + " ("
                                                + known.members().get(at).size() + ")")),
                                "entry"));
            }
            getChildren().add(styled(new VBox(label("Known communities", "card-title"), key), "state-card"));
        }
        if (!scenario.source().notes().isEmpty()) {
            VBox notes = styled(new VBox(label("Read as " + scenario.source().format(), "card-title")), "state-card");
            scenario.source().notes().forEach(note -> notes.getChildren().add(paragraph(note, "muted", "small-text")));
            getChildren().add(notes);
        }
    }

    private static GridPane settings(Scenario scenario, CardContext context) {
        GridPane table = styled(new GridPane(), "facts");
        for (Form.Field field : Form.ofScenario(scenario).fields()) {
            FlowPane value = styled(new FlowPane(), "links");
            value.setPrefWrapLength(1);
            GridPane.setHgrow(value, Priority.ALWAYS);
            IntList stations = scenario.world().traffic().baseStations();
            if (field.key().equals("traffic.to")
                    && !stations.isEmpty()
                    && !field.effectiveValue().contains(";")) {
                stations.forEach(station -> value.getChildren().add(context.nodeLink(station)));
            } else {
                value.getChildren().add(label(field.effectiveValue().isEmpty() ? "none" : field.effectiveValue()));
            }
            if (scenario.defaultsUsed().containsKey(field.key())) {
                value.getChildren().add(label("default", "tag"));
            }
            table.addRow(table.getRowCount(), noShrink(label(field.label(), "muted")), value);
        }
        return table;
    }
}
