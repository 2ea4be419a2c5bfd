package org.dtnexplorer.ui.inspector;

import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.ui.controls.Controls;

/** The selected node's forwarding decision for each packet and each peer in range, with the reason. */
final class DecisionsPage extends ListPage<SimulationView.ExplainedDecision> {
    DecisionsPage(CardContext context) {
        super(context);
    }

    @Override
    public void display(RunSnapshot.NodeDetail detail, Snapshot snapshot, boolean fresh) {
        String summary = "What this node decides now, for its oldest packets and each peer in range.";
        if (detail.buffer().isEmpty()) {
            summary = "Nothing to decide: this node holds no packet.";
        } else if (detail.peers().isEmpty()) {
            summary = "Nothing to decide: no one is in range.";
        }
        fill(summary, detail.decisions());
    }

    @Override
    Region row(SimulationView.ExplainedDecision verdict) {
        HBox decision = new HBox(
                Controls.styled(context.packetLink(verdict.packet()), "packet-name"),
                verdict.forwards() ? Controls.label("goes to", "value") : Controls.label("is kept from"),
                context.nodeLink(verdict.peer()));
        Text reason = Controls.styled(new Text(StringUtils.capitalize(verdict.reason()) + "."), "reason");
        VBox row = new VBox(Controls.styled(decision, "entry"), reason);
        reason.wrappingWidthProperty().bind(row.prefWidthProperty());
        return row;
    }

    @Override
    Packet packetOf(SimulationView.ExplainedDecision verdict) {
        return verdict.packet();
    }
}
