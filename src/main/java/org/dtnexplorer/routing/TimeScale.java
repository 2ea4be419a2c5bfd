package org.dtnexplorer.routing;

import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Times;

/**
 * The lengths of time that suit a scenario. It is not part of the public API.
 *
 * @param framing the default frame and slot for its contacts
 * @param lifetime the longest time from a packet's creation to its deadline, or {@link Node#NEVER}
 * @param duration of the run
 */
public record TimeScale(Framing framing, long lifetime, long duration) {
    static final TimeScale DAILY = new TimeScale(new Framing(Times.HOUR, 24), Times.DAY, 7 * Times.DAY);

    public TimeScale withLifetime(long other) {
        return new TimeScale(framing, other, duration);
    }
}
