package org.dtnexplorer.sim;

import java.util.Optional;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/**
 * Limits how often the routers of one run are woken. Contacts and packets have limits of their own, so alarms are the
 * only events of which a setting can ask for any number.
 */
public final class WakeLimit {
    private static final long BASE = 200_000_000;

    /** A step below a second is most often a slip of the unit, which should not cost minutes to find out. */
    private static final long BASE_BELOW_A_SECOND = 10_000_000;

    private static final long PER_CONTACT = 100;
    private static final long CHECK_EVERY = 1 << 22;

    /** A forecast is rough, so it stops a run only if it is this many times the limit. */
    private static final int FORECAST_MARGIN = 5;

    private long count;
    private long firstTime;

    WakeLimit() {}

    private static long limit(World world) {
        return limit(BASE, world);
    }

    private static long limit(long base, World world) {
        return Math.max(base, PER_CONTACT * world.trace().contactCount());
    }

    /** Why routers cannot be woken at this interval while they are in contact; empty if they can. */
    public static Optional<String> problemWith(long interval, World world) {
        Trace trace = world.trace();
        double inContact = 0;
        for (int contact = 0; contact < trace.contactCount() && trace.start(contact) < world.end(); contact++) {
            inContact += 2.0 * (Math.min(trace.end(contact), world.end()) - trace.start(contact));
        }
        long shortLimit = limit(BASE_BELOW_A_SECOND, world);
        double least = Math.max(inContact / limit(world), Math.min(Times.SECOND, inContact / shortLimit));
        if (interval >= least) {
            return Optional.empty();
        }
        long unit = least > Times.MINUTE ? Times.MINUTE : least > Times.SECOND ? Times.SECOND : Times.SECOND / 1000;
        return Optional.of(Times.format(interval) + " makes " + Numbers.grouped(Math.round(inContact / interval))
                + " steps over these contacts, and the limit is "
                + Numbers.grouped(interval < Times.SECOND ? shortLimit : limit(world))
                + "; give at least " + Times.format((long) Math.ceil(least / unit) * unit) + ", or end the run sooner");
    }

    /** Counts an alarm of a protocol that names no interval, and stops a run that would go far beyond the limit. */
    void count(Host host, World world) {
        if (count++ == 0) {
            firstTime = host.now();
        }
        if (count % CHECK_EVERY == 0) {
            double done = Math.max(
                    (host.now() - firstTime + 1.0) / (world.end() - firstTime + 1.0),
                    (double) world.trace().endedBy(host.now())
                            / Math.max(1, world.trace().contactCount()));
            if (count > limit(world) || count / done > FORECAST_MARGIN * limit(world)) {
                throw host.blame("its routers were woken " + Numbers.grouped(count) + " times in "
                        + Times.formatRounded(host.now() - firstTime) + ", and the limit for the whole run is "
                        + Numbers.grouped(limit(world)) + "; give a longer time to the setting that wakes them");
            }
        }
    }
}
