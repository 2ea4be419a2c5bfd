package org.dtnexplorer.ui.inspector;

import static org.dtnexplorer.ui.controls.Controls.emptyState;
import static org.dtnexplorer.ui.controls.Controls.growing;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.scrollPane;
import static org.dtnexplorer.ui.controls.Controls.setShown;
import static org.dtnexplorer.ui.controls.Controls.styled;
import static org.dtnexplorer.ui.controls.Controls.withId;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.base.SlottedRouting;
import org.dtnexplorer.scenario.ConfiguredProtocol;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.paint.Palette;
import org.kordamp.ikonli.feather.Feather;

/** The side panel. It shows the selected node in the pane that was clicked last. */
public final class Inspector extends VBox {
    private static final String NO_NODE = "Click a node in a pane, or choose one above, to look inside it.";

    private final CurrentComparison current;
    private final PlaybackViewModel playback;
    private final Selection selection;
    private final TabPane tabs = styled(new TabPane(), "dense");
    private final Tab stateTab = new Tab("Frames");
    private final Map<Tab, NodePage> pages = new LinkedHashMap<>();
    private final Label description;
    private final Picker nodes;
    private final Picker protocols;
    private List<Object> lastShown = List.of();

    public Inspector(
            CurrentComparison current,
            Selection selection,
            PlaybackViewModel playback,
            Palette palette,
            Node scenarioPage,
            Node packetPage) {
        this.current = current;
        this.selection = selection;
        this.playback = playback;
        CardContext context = new CardContext(current, selection, palette, " Outlined cells have just changed.");
        description = withId("sentence", context.description());
        nodes = withId("node", Picker.small("Node", index -> selectNode(index - 1)));
        protocols = withId("protocol", Picker.small("Protocol", selection::selectPane));
        pages.put(stateTab, new StatePage(context, playback));
        pages.put(new Tab("Buffer"), new BufferPage(current, selection, context.links));
        pages.put(new Tab("Why"), new DecisionsPage(selection, context.links));
        tabs.getTabs().add(new Tab("Scenario", scrollPane(scenarioPage)));
        tabs.getTabs().addAll(pages.keySet());
        Tab packetTab = new Tab("Packet", scrollPane(packetPage));
        tabs.getTabs().add(packetTab);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);

        getStyleClass().add("inspector");
        HBox header = new HBox(noShrink(label("Node", "muted")), nodes, noShrink(label("under", "muted")), protocols);
        getChildren().addAll(styled(header, "inspector-header"), growing(tabs), description);

        current.subscribe(comparison -> selectionChanged());
        selection.pane().subscribe(pane -> selectionChanged());
        selection.node().subscribe(node -> {
            if (node.isEmpty() || tabs.getSelectionModel().getSelectedIndex() == 0) {
                tabs.getSelectionModel().select(node.isEmpty() ? 0 : 1);
            }
            selectionChanged();
        });
        selection
                .packet()
                .subscribe(packet ->
                        packet.ifPresent(any -> tabs.getSelectionModel().select(packetTab)));
        tabs.setAccessibleText("Inspector");
        tabs.getSelectionModel().selectedItemProperty().subscribe(tab -> refresh());
        playback.onFinalSnapshot(snapshot -> {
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
        Comparison comparison = current.comparison();
        List<String> names = new ArrayList<>(List.of("(none)"));
        names.addAll(comparison.scenario().trace().names());
        nodes.display(names, selection.node().get().orElse(-1) + 1);
        int pane = selection.pane().get();
        List<ConfiguredProtocol> shown = comparison.protocols();
        protocols.display(shown.stream().map(ConfiguredProtocol::label).toList(), pane);
        stateTab.setText(shown.get(pane).routing() instanceof SlottedRouting ? "Frames" : "State");
        pages.forEach((tab, page) ->
                tab.setContent(selection.node().get().isPresent() ? page : emptyState(Feather.MOUSE_POINTER, NO_NODE)));
        refresh();
    }

    private void refresh() {
        Tab tab = tabs.getSelectionModel().getSelectedItem();
        NodePage page = pages.get(tab);
        Optional<Snapshot> snapshot = playback.snapshot().get();
        int pane = selection.pane().get();
        Optional<RunSnapshot.NodeDetail> detail =
                snapshot.flatMap(shown -> shown.runs().get(pane).node());
        List<StateView> state = detail.map(RunSnapshot.NodeDetail::state).orElse(List.of());
        setShown(description, tab.equals(stateTab) && state.stream().anyMatch(StateView.Grid.class::isInstance));
        if (page != null && snapshot.isPresent() && detail.isPresent()) {
            OptionalInt node = snapshot.get().request().node();
            List<Object> subject = List.of(current.comparison(), tab, pane, node);
            page.display(detail.get(), snapshot.get(), !subject.equals(lastShown));
            lastShown = subject;
        }
    }
}
