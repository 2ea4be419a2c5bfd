package org.dtnexplorer.playback;

import org.dtnexplorer.sim.Measure;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.units.Numbers;

/** A run's results so far, in two short lines. */
public record Score(String headline, String detail) {
    public static Score of(Opened opened, Moment moment, int pane) {
        Metrics metrics = moment.runs().get(pane).metrics();
        long trafficStart = opened.scenario().world().traffic().start();
        if (moment.time() < trafficStart && metrics.created() == 0) {
            return new Score("Learning", "traffic starts " + opened.clock().toMinute(trafficStart));
        }
        return new Score(
                Numbers.grouped(metrics.delivered()) + " of " + Numbers.grouped(metrics.created()) + " delivered",
                Measure.TRANSMISSIONS.text(metrics) + " tx/packet · "
                        + Numbers.grouped(metrics.expired() + metrics.lostToOverflow()) + " lost");
    }
}
