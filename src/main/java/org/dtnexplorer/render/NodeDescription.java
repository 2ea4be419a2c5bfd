package org.dtnexplorer.render;

import java.util.StringJoiner;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.routing.Belief;
import org.dtnexplorer.units.Numbers;

/** Says in words what the graph shows about a node. */
public final class NodeDescription {
    private NodeDescription() {}

    public static String of(Comparison comparison, RunSnapshot run, int node) {
        StringJoiner lines = new StringJoiner("\n");
        lines.add(comparison.nameOf(node) + " holds "
                + Numbers.count(run.bufferCounts().getInt(node), "packet"));
        run.beliefs().ifPresent(beliefs -> {
            Belief belief = beliefs.nodes().get(node);
            if (!belief.text().isEmpty()) {
                lines.add(belief.text());
            }
            if (belief.nextHop() != Belief.NONE && !beliefs.legend().arrow().isEmpty()) {
                lines.add(beliefs.legend().arrow() + ": " + comparison.nameOf(belief.nextHop()));
            }
        });
        run.packet().ifPresent(detail -> {
            int place = detail.holders().indexOf(node);
            if (place >= 0) {
                String status = detail.statuses().get(place);
                lines.add(detail.packet().id() + (status.isEmpty() ? " is here" : ": " + status));
            }
        });
        return lines.toString();
    }
}
