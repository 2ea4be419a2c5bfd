package org.dtnexplorer.ui.inspector;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.link;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.rigid;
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
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.debug.Parting;
import org.dtnexplorer.debug.Story;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Stops;
import org.dtnexplorer.units.Clock;
import org.dtnexplorer.units.Times;

/** The selected packet: its outcome under each protocol, and where the protocols diverge. */
final class PacketPage extends VBox {
    private static final int NODES_NAMED = 14;
    private final CardContext context;
    private final Explorer explorer;

    PacketPage(CardContext context) {
        this.context = context;
        explorer = context.explorer();
        getStyleClass().addAll("page", "packet-page");
        explorer.debugging.journey().subscribe(journey -> display());
        explorer.selection.packet.subscribe((before, packet) -> display());
    }

    private void display() {
        explorer.debugging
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
        Clock clock = explorer.opened().get().clock();
        HBox title = styled(
                new HBox(
                        label(packet.id(), "heading"),
                        label("from", "muted"),
                        context.nodeLink(packet.source()),
                        label("to", "muted")),
                "entry");
        packet.destination().nodes().forEach(node -> title.getChildren().add(context.nodeLink(node)));
        String life = "Made " + clock.toMinute(packet.created())
                + (packet.deadline() == Times.NEVER
                        ? ", with no deadline. "
                        : ", due " + clock.toMinute(packet.deadline()) + ". ");
        getChildren()
                .setAll(styled(
                        new VBox(title, paragraph(life + "\n" + journey.earliestText() + ".", "muted", "small-text")),
                        "state-card"));
        journey.stories().forEach(story -> getChildren().add(fate(story)));
        journey.partings().forEach(parting -> getChildren().add(parting(parting)));
        if (journey.partings().isEmpty() && journey.stories().size() > 1) {
            getChildren().add(paragraph("The protocols never part: they make the same hand-overs.", "muted"));
        }
    }

    private Node name(Lane lane) {
        return styled(
                new HBox(swatch(explorer.opened().get().inkOf(lane)), label(lane.label(), "card-title")), "entry");
    }

    private Node fate(Story story) {
        Stops stops = explorer.debugging.stops;
        Hyperlink headline = styled(link(story.headline(), () -> stops.open(story.turningPoint())), "fate");
        FlowPane path = styled(new FlowPane(), "path");
        if (story.path().size() == 1) {
            path.getChildren().add(label("It never left", "muted"));
        }
        int skipped = Math.max(0, story.path().size() - NODES_NAMED);
        for (int at = skipped; at < story.path().size(); at++) {
            if (at > 0) {
                path.getChildren().add(label(at == skipped ? "… ›" : "›", "muted"));
            }
            path.getChildren().add(context.nodeLink(story.path().getInt(at)));
        }
        VBox card = styled(new VBox(styled(new FlowPane(name(story.lane()), headline), "links"), path), "state-card");
        story.loss()
                .ifPresent(loss -> card.getChildren()
                        .add(paragraph(StringUtils.capitalize(loss.sentence()) + ".", "small-text", "loss")));
        return card;
    }

    private Node parting(Parting parting) {
        Button go = rigid(styled(new Button("Go there"), "small", "to-parting"));
        go.setOnAction(event -> explorer.debugging.goTo(parting));
        HBox when = styled(
                new HBox(
                        label(explorer.opened().get().clock().toSecond(parting.time()) + ",", "muted"),
                        context.nodeLink(parting.node()),
                        label("with", "muted"),
                        context.nodeLink(parting.peer())),
                "entry",
                "small-text");
        HBox sides = styled(new HBox(side(parting.first()), side(parting.second())), "sides");
        return styled(
                new VBox(
                        styled(new HBox(new VBox(label("Where they part", "card-title"), when), spacer(), go), "entry"),
                        sides),
                "state-card");
    }

    private Node side(Parting.Side side) {
        VBox box = styled(
                new VBox(
                        name(side.lane()),
                        paragraph(
                                (side.sends() ? "Sends it: " : "Does not send it: ") + side.reason() + ".",
                                "small-text",
                                "side-reason")),
                "parting-side");
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }
}
