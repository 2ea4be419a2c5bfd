package org.dtnexplorer.ui.inspector;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.link;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;
import static org.dtnexplorer.ui.controls.Controls.swatch;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.debug.Divergence;
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.debug.PacketHistory;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.ui.model.BreakpointsViewModel;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.units.DayClock;
import org.dtnexplorer.units.Times;

/** The selected packet: its outcome under each protocol, and where the protocols diverge. */
final class PacketPage extends VBox {
    private static final int MAX_NODES_SHOWN = 14;
    private final CardContext context;
    private final Explorer explorer;

    PacketPage(CardContext context) {
        this.context = context;
        explorer = context.explorer();
        getStyleClass().addAll("page", "packet-page");
        explorer.debugger.journey().subscribe(journey -> display());
        explorer.selection.packet.subscribe((before, packet) -> display());
    }

    private void display() {
        explorer.debugger
                .journey()
                .get()
                .ifPresentOrElse(
                        this::display,
                        () -> getChildren()
                                .setAll(paragraph(
                                        explorer.selection.packet.get().isPresent()
                                                ? "Replaying…"
                                                : "Click a packet's name, in a buffer or under Packets below the panes, to follow it.",
                                        "muted")));
    }

    private void display(Journey journey) {
        Packet packet = journey.packet();
        DayClock clock = explorer.comparison().get().clock();
        HBox title = styled(
                new HBox(
                        label(packet.id(), "heading"),
                        label("from", "muted"),
                        context.nodeLink(packet.source()),
                        label("to", "muted")),
                "entry");
        packet.destination().nodes().forEach(node -> title.getChildren().add(context.nodeLink(node)));
        String life = "Made " + clock.formatMinutes(packet.created())
                + (packet.deadline() == Times.NEVER
                        ? ", with no deadline. "
                        : ", due " + clock.formatMinutes(packet.deadline()) + ". ");
        getChildren()
                .setAll(styled(
                        new VBox(title, paragraph(life + "\n" + journey.earliestText() + ".", "muted", "small-text")),
                        "state-card"));
        journey.packetHistories().forEach(packetHistory -> getChildren().add(outcomeCard(packetHistory)));
        journey.divergences().forEach(divergence -> getChildren().add(divergenceCard(divergence)));
        if (journey.divergences().isEmpty() && journey.packetHistories().size() > 1) {
            getChildren().add(paragraph("The protocols never part: they make the same hand-overs.", "muted"));
        }
    }

    private Node protocolLabel(RunHistory history) {
        return styled(
                new HBox(swatch(explorer.comparison().get().colourOf(history)), label(history.label(), "card-title")),
                "entry");
    }

    private Node outcomeCard(PacketHistory packetHistory) {
        BreakpointsViewModel breakpoints = explorer.debugger.breakpoints;
        Hyperlink headline =
                styled(link(packetHistory.summary(), () -> breakpoints.open(packetHistory.decisiveHit())), "fate");
        FlowPane path = styled(new FlowPane(), "path");
        if (packetHistory.path().size() == 1) {
            path.getChildren().add(label("It never left", "muted"));
        }
        int skipped = Math.max(0, packetHistory.path().size() - MAX_NODES_SHOWN);
        for (int at = skipped; at < packetHistory.path().size(); at++) {
            if (at > 0) {
                path.getChildren().add(label(at == skipped ? "… ›" : "›", "muted"));
            }
            path.getChildren().add(context.nodeLink(packetHistory.path().getInt(at)));
        }
        VBox card = styled(
                new VBox(styled(new FlowPane(protocolLabel(packetHistory.history()), headline), "links"), path),
                "state-card");
        packetHistory
                .loss()
                .ifPresent(loss -> card.getChildren()
                        .add(paragraph(StringUtils.capitalize(loss.sentence()) + ".", "small-text", "loss")));
        return card;
    }

    private Node divergenceCard(Divergence divergence) {
        Button go = noShrink(styled(new Button("Go there"), "small", "to-parting"));
        go.setOnAction(event -> explorer.debugger.goTo(divergence));
        HBox when = styled(
                new HBox(
                        label(explorer.comparison().get().clock().formatSeconds(divergence.time()) + ",", "muted"),
                        context.nodeLink(divergence.node()),
                        label("with", "muted"),
                        context.nodeLink(divergence.peer())),
                "entry",
                "small-text");
        HBox sides = styled(new HBox(sideCard(divergence.first()), sideCard(divergence.second())), "sides");
        return styled(
                new VBox(
                        styled(new HBox(new VBox(label("Where they part", "card-title"), when), spacer(), go), "entry"),
                        sides),
                "state-card");
    }

    private Node sideCard(Divergence.Side side) {
        VBox box = styled(
                new VBox(
                        protocolLabel(side.history()),
                        paragraph(
                                (side.sends() ? "Sends it: " : "Does not send it: ") + side.reason() + ".",
                                "small-text",
                                "side-reason")),
                "parting-side");
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }
}
