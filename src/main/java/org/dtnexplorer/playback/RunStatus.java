package org.dtnexplorer.playback;

import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.units.Numbers;

/** A run's results so far, in two short lines. */
public record RunStatus(String headline, String detail) {
    public static RunStatus of(Comparison comparison, Snapshot snapshot, int pane) {
        Metrics metrics = snapshot.runs().get(pane).metrics();
        long trafficStart = comparison.scenario().world().traffic().start();
        if (snapshot.time() < trafficStart && metrics.created() == 0) {
            return new RunStatus(
                    "Learning", "traffic starts " + comparison.clock().formatMinutes(trafficStart));
        }
        return new RunStatus(
                Numbers.grouped(metrics.delivered()) + " of " + Numbers.grouped(metrics.created()) + " delivered",
                Metric.TX_PER_PACKET.text(metrics) + " tx/packet · "
                        + Numbers.grouped(metrics.expired() + metrics.lostToOverflow()) + " lost");
    }
}
