package org.dtnexplorer.ui.inspector;

import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.PacketCopy;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Sizes;
import org.dtnexplorer.units.Times;

/** The packets that the selected node holds. */
final class BufferPage extends ListPage<PacketCopy> {
    private final CurrentComparison current;
    private final Selection selection;
    private final Links links;

    BufferPage(CurrentComparison current, Selection selection, Links links) {
        super(copy -> selection.selectPacket(copy.packet()));
        this.links = links;
        this.current = current;
        this.selection = selection;
    }

    @Override
    void display(RunSnapshot.NodeDetail detail, Snapshot snapshot, boolean fresh) {
        RunSnapshot run = snapshot.runs().get(selection.pane().get());
        int load = run.bufferCounts().getInt(snapshot.request().node().orElseThrow());
        String listed =
                load > detail.buffer().size() ? "The oldest " + detail.buffer().size() + " are listed. " : "";
        fill(
                load == 0
                        ? "The buffer is empty. Nodes with a yellow gauge hold packets."
                        : Numbers.count(load, "packet") + ", " + Sizes.formatRounded(detail.bytesHeld()) + ". " + listed
                                + "Click one to follow it in every pane.",
                detail.buffer());
    }

    @Override
    Region rowOf(PacketCopy copy) {
        Packet packet = copy.packet();
        String due = packet.deadline() == Times.NEVER
                ? "no deadline"
                : "due " + current.comparison().clock().formatMinutes(packet.deadline());
        HBox row = links.endpoints(Controls.styled(links.toPacket(packet), "packet-name"), packet);
        String details = Numbers.count(copy.hops(), "hop") + " · " + due;
        row.getChildren().addAll(Controls.spacer(), Controls.label(details, "muted", "small-text"));
        return row;
    }
}
