package org.dtnexplorer.ui.inspector;

import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.PacketCopy;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Sizes;
import org.dtnexplorer.units.Times;

/** The packets that the selected node holds. */
final class BufferPage extends ListPage<PacketCopy> {
    BufferPage(CardContext context) {
        super(context);
    }

    @Override
    public void display(RunSnapshot.NodeDetail detail, Snapshot snapshot, boolean fresh) {
        int load = snapshot.runs()
                .get(context.explorer().selection.pane.get())
                .bufferCounts()
                .getInt(snapshot.request().node().orElseThrow());
        String listed =
                load > detail.buffer().size() ? "The oldest " + detail.buffer().size() + " are listed. " : "";
        fill(
                load == 0
                        ? "The buffer is empty. Nodes with a yellow gauge hold packets."
                        : Numbers.count(load, "packet") + ", " + Sizes.formatRounded((double) detail.bytesHeld()) + ". "
                                + listed + "Click one to follow it in every pane.",
                detail.buffer());
    }

    @Override
    Region row(PacketCopy copy) {
        Packet packet = copy.packet();
        String due = packet.deadline() == Times.NEVER
                ? "no deadline"
                : "due " + context.explorer().comparison().get().clock().formatMinutes(packet.deadline());
        HBox row = new HBox(
                Controls.styled(context.packetLink(packet), "packet-name"),
                Controls.label("from", "muted"),
                context.nodeLink(packet.source()),
                Controls.label("to", "muted"));
        packet.destination().nodes().forEach(node -> row.getChildren().add(context.nodeLink(node)));
        row.getChildren()
                .addAll(
                        Controls.spacer(),
                        Controls.label(Numbers.count(copy.hops(), "hop") + " · " + due, "muted", "small-text"));
        return Controls.styled(row, "entry");
    }

    @Override
    Packet packetOf(PacketCopy copy) {
        return copy.packet();
    }
}
