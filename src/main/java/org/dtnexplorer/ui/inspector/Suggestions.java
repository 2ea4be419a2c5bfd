package org.dtnexplorer.ui.inspector;

import static org.dtnexplorer.ui.controls.Controls.button;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.row;
import static org.dtnexplorer.ui.controls.Controls.vbox;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.Traffic;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.ui.model.Selection;

/** What the inspector offers while it has nothing to show: a node to look inside, and a packet to follow. */
record Suggestions(
        CurrentComparison current, Selection selection, PlaybackViewModel playback, Consumer<Packet> follow) {
    VBox panel(String hint) {
        Button packet = button("", "Follow a packet", this::followNextPacket, "small", "suggest-packet");
        current.subscribe(comparison -> packet.setDisable(traffic().packets().isEmpty()));
        Button node = button("", "Look inside a node", this::selectFullestNode, "small", "suggest-node");
        return vbox("suggestions", paragraph(hint, "muted"), row(packet, node));
    }

    private Traffic traffic() {
        return current.scenario().world().traffic();
    }

    private void selectFullestNode() {
        playback.snapshot()
                .get()
                .map(snapshot -> snapshot.runs().get(selection.pane().get()).bufferCounts())
                .flatMap(loads -> IntStream.range(0, loads.size())
                        .boxed()
                        .min(Comparator.comparing((Integer node) ->
                                        traffic().baseStations().contains(node.intValue()))
                                .thenComparing(node -> -loads.getInt(node))))
                .ifPresent(selection::selectNode);
    }

    /** Goes to the start of the next packet's life, or of the last one's, so that its whole way can be watched. */
    private void followNextPacket() {
        List<Packet> packets = traffic().packets();
        Packet next = packets.stream()
                .filter(packet -> packet.created() >= playback.now())
                .findFirst()
                .orElse(packets.get(packets.size() - 1));
        playback.seek(next.created());
        selection.selectNode(next.source());
        follow.accept(next);
    }
}
