package org.dtnexplorer.ui.inspector;

import static org.dtnexplorer.ui.controls.Controls.growing;
import static org.dtnexplorer.ui.controls.Controls.link;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.row;
import static org.dtnexplorer.ui.controls.Controls.scrollPane;
import static org.dtnexplorer.ui.controls.Controls.setShown;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;
import static org.dtnexplorer.ui.controls.Controls.vbox;
import static org.dtnexplorer.ui.controls.Controls.withId;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.dtnexplorer.playback.ChangeTracker;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.units.Numbers;

/** The selected node: its router's state, then its packets. The decision about the followed packet stays in view. */
final class NodePage extends VBox {
    private static final double ROOMY_HEIGHT = 720;

    private final Links links;
    private final PlaybackViewModel playback;
    private final ChangeTracker changes = new ChangeTracker();
    private final StateCards cards;
    private final PacketList packets;
    private final ScrollPane scroller;
    private final Label stateless = paragraph("This protocol keeps no state but its buffer.", "muted");
    private final Label headline = styled(paragraph("", "card-title"), "decision-headline");
    private final VBox decision = vbox("decision-card");
    private final Hyperlink toPackets = withId("to-packets", link("", this::scrollToPackets));
    private final VBox footer = vbox("node-footer");
    private Optional<DecisionSummary> shownSummary = Optional.empty();

    NodePage(CardContext context, PlaybackViewModel playback, Node followBox, Consumer<Packet> follow) {
        this.playback = playback;
        links = context.links;
        cards = new StateCards(context);
        packets = new PacketList(links, follow);
        scroller = scrollPane(vbox("page", stateless, cards, packets));
        decision.getChildren().addAll(row(headline, spacer(), followBox), new VBox());
        Label sentence = withId("sentence", context.description());
        sentence.visibleProperty().bind(sentence.textProperty().isNotEmpty());
        sentence.setMouseTransparent(true);
        footer.getChildren().addAll(decision, toPackets);
        StackPane bottom = new StackPane(footer, sentence);
        bottom.setMinHeight(USE_PREF_SIZE);
        StackPane.setAlignment(sentence, Pos.BOTTOM_LEFT);
        getChildren().addAll(growing(scroller), bottom);
        getStyleClass().add("node-page");
        heightProperty().subscribe(height -> context.setMaxRowHeight(height.doubleValue() < ROOMY_HEIGHT ? 22 : 28));
    }

    /** {@code fresh} is true if the node or the protocol has changed since the last call. */
    void display(RunSnapshot run, RunSnapshot.NodeDetail detail, Snapshot snapshot, boolean fresh) {
        if (fresh) {
            changes.reset();
        }
        changes.follow(detail.state(), snapshot, playback.playing().get(), playback.stepped());
        setShown(stateless, detail.state().isEmpty());
        cards.display(detail.state(), changes::highlightedIn, fresh);

        int node = snapshot.request().node().orElseThrow();
        int load = run.bufferCounts().getInt(node);
        packets.display(detail, load, fresh);
        Optional<DecisionSummary> summary = run.packet()
                .map(packet -> DecisionSummary.of(links.current().comparison(), run, packet, node, snapshot.time()));
        if (summary.isPresent() && !summary.equals(shownSummary)) {
            headline.setText(summary.get().headline());
            decision.getChildren().set(1, new ReasonRows(summary.get().reason()));
        }
        shownSummary = summary;
        setShown(decision, summary.isPresent());
        setShown(toPackets, summary.isEmpty());
        toPackets.setDisable(load == 0);
        toPackets.setText(load == 0 ? "It holds no packet" : "See why it holds " + Numbers.count(load, "packet"));
    }

    void scrollToTop() {
        scroller.setVvalue(0);
    }

    private void scrollToPackets() {
        double hidden = scroller.getContent().getLayoutBounds().getHeight()
                - scroller.getViewportBounds().getHeight();
        scroller.setVvalue(hidden > 0 ? Math.min(1, packets.getLayoutY() / hidden) : 0);
    }
}
