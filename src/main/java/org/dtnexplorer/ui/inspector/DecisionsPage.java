package org.dtnexplorer.ui.inspector;

import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Selection;

/** The selected node's forwarding decision for each packet and each peer in range, with the reason. */
final class DecisionsPage extends ListPage<SimulationView.ExplainedDecision> {
    private final Links links;

    DecisionsPage(Selection selection, Links links) {
        super(decision -> selection.selectPacket(decision.packet()));
        this.links = links;
    }

    @Override
    void display(RunSnapshot.NodeDetail detail, Snapshot snapshot, boolean fresh) {
        String summary = "What this node decides now, for its oldest packets and each peer in range.";
        if (detail.buffer().isEmpty()) {
            summary = "Nothing to decide: this node holds no packet.";
        } else if (detail.peers().isEmpty()) {
            summary = "Nothing to decide: no one is in range.";
        }
        fill(summary, detail.decisions());
    }

    @Override
    Region rowOf(SimulationView.ExplainedDecision explained) {
        HBox decision = new HBox(
                Controls.styled(links.toPacket(explained.packet()), "packet-name"),
                explained.forwards() ? Controls.label("goes to", "value") : Controls.label("is kept from"),
                links.toNode(explained.peer()));
        Text reason = Controls.styled(new Text(StringUtils.capitalize(explained.reason()) + "."), "reason");
        VBox row = new VBox(Controls.styled(decision, "entry"), reason);
        reason.wrappingWidthProperty().bind(row.prefWidthProperty());
        return row;
    }
}
