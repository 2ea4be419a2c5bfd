package org.dtnexplorer.ui.inspector;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.scrollPane;
import static org.dtnexplorer.ui.controls.Controls.setShown;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.render.NodeColours;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.scenario.ConfiguredProtocol;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.paint.Palette;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The side panel. It shows the selected node in the pane that was clicked last. */
public final class Inspector extends VBox {
    private static final double ROW_HEIGHT = 24;

    private final Explorer explorer;
    private final Selection selection;
    private final TabPane tabs = styled(new TabPane(), "dense");
    private final Tab stateTab = new Tab("Frames");
    private final Map<Tab, NodePage> pages = new LinkedHashMap<>();
    private final CellDescription description = new CellDescription(" Outlined cells have just changed.");
    private final Picker nodes;
    private final Picker protocols;
    private List<Object> lastShown = List.of();

    public Inspector(Explorer explorer, Palette palette, Runnable editScenario) {
        this.explorer = explorer;
        selection = explorer.selection;
        CardContext context = new CardContext(
                explorer, palette, new NodeColours(), description::display, new SimpleDoubleProperty(ROW_HEIGHT));
        nodes = styled(new Picker("Node", index -> selectNode(index - 1)), "small");
        nodes.setId("node");
        protocols = styled(new Picker("Protocol", selection.pane::set), "small");
        protocols.setId("protocol");
        pages.put(stateTab, new StatePage(context));
        pages.put(new Tab("Buffer"), new BufferPage(context));
        pages.put(new Tab("Why"), new DecisionsPage(context));
        tabs.getTabs().add(new Tab("Scenario", scrollPane(new ScenarioPage(context, editScenario))));
        tabs.getTabs().addAll(pages.keySet());
        Tab packetTab = new Tab("Packet", scrollPane(new PacketPage(context)));
        tabs.getTabs().add(packetTab);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        VBox.setVgrow(tabs, Priority.ALWAYS);
        description.setId("sentence");

        getStyleClass().add("inspector");
        HBox header = new HBox(noShrink(label("Node", "muted")), nodes, noShrink(label("under", "muted")), protocols);
        getChildren().addAll(styled(header, "inspector-header"), tabs, description);

        explorer.onOpened(comparison -> selectionChanged());
        selection.pane.subscribe(pane -> selectionChanged());
        selection.node.subscribe(node -> {
            if (node.isEmpty() || tabs.getSelectionModel().getSelectedIndex() == 0) {
                tabs.getSelectionModel().select(node.isEmpty() ? 0 : 1);
            }
            selectionChanged();
        });
        selection.packet.subscribe(
                packet -> packet.ifPresent(any -> tabs.getSelectionModel().select(packetTab)));
        tabs.setAccessibleText("Inspector");
        tabs.getSelectionModel().selectedItemProperty().subscribe(tab -> refresh());
        explorer.onFinalSnapshot(snapshot -> {
            if (snapshot.studyResult().isEmpty()) {
                refresh();
            }
        });
    }

    private void selectNode(int node) {
        if (node < 0) {
            selection.clear();
        } else {
            selection.selectNode(node);
        }
    }

    private void selectionChanged() {
        Comparison comparison = explorer.comparison().get();
        List<String> names = new ArrayList<>(List.of("(none)"));
        names.addAll(comparison.scenario().trace().names());
        nodes.display(names, selection.node.get().orElse(-1) + 1);
        protocols.display(
                comparison.protocols().stream().map(ConfiguredProtocol::label).toList(), selection.pane.get());
        stateTab.setText(
                comparison.protocols().get(selection.pane.get()).routing() instanceof ReaperSettings
                        ? "Frames"
                        : "State");
        pages.forEach((tab, page) -> tab.setContent(selection.node.get().isPresent() ? page.content() : emptyState()));
        refresh();
    }

    private static Node emptyState() {
        Label text = paragraph("Click a node in a pane, or choose one above, to look inside it.", "muted");
        return styled(new VBox(new FontIcon(Feather.MOUSE_POINTER), text), "empty-state");
    }

    private void refresh() {
        Tab tab = tabs.getSelectionModel().getSelectedItem();
        NodePage page = pages.get(tab);
        Optional<Snapshot> snapshot = explorer.playback.snapshot().get();
        Optional<RunSnapshot.NodeDetail> detail =
                snapshot.flatMap(shown -> shown.runs().get(selection.pane.get()).node());
        setShown(
                description,
                tab.equals(stateTab)
                        && detail.stream()
                                .flatMap(node -> node.state().stream())
                                .anyMatch(StateView.Grid.class::isInstance));
        if (page != null && snapshot.isPresent() && detail.isPresent()) {
            List<Object> subject = List.of(
                    explorer.comparison().get(),
                    tab,
                    selection.pane.get(),
                    snapshot.get().request().node());
            page.display(detail.get(), snapshot.get(), !subject.equals(lastShown));
            lastShown = subject;
        }
    }
}
