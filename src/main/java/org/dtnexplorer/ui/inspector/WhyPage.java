package org.dtnexplorer.ui.inspector;

import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.playback.Moment;
import org.dtnexplorer.playback.RunMoment;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.Inspection;
import org.dtnexplorer.ui.controls.Controls;

/** The selected node's forwarding decision for each packet and each peer in range, with the reason. */
final class WhyPage extends ListPage<Inspection.Verdict> {
    WhyPage(CardContext context) {
        super(context);
    }

    @Override
    public void display(RunMoment.NodeDetail detail, Moment moment, boolean fresh) {
        String summary = "What this node decides now, for its oldest packets and each peer in range.";
        if (detail.buffer().isEmpty()) {
            summary = "Nothing to decide: this node holds no packet.";
        } else if (detail.peers().isEmpty()) {
            summary = "Nothing to decide: no one is in range.";
        }
        fill(summary, detail.verdicts());
    }

    @Override
    Region row(Inspection.Verdict verdict) {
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
    Packet packetOf(Inspection.Verdict verdict) {
        return verdict.packet();
    }
}
