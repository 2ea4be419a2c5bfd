package org.dtnexplorer.scenario;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import org.dtnexplorer.routing.SettingException;
import org.dtnexplorer.routing.base.SlottedRouting;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** At each frame's end a node reads the whole history of each neighbour. This limits the sum of that over a run. */
final class HistoryWork {
    private static final long MAX_FRAMES_READ = 2_000_000_000;

    /** Up to this length, the limit on slots is enough. */
    private static final int SHORT_HISTORY = 10;

    private HistoryWork() {}

    static void requireBounded(SlottedRouting settings, Trace trace, long end) {
        long frame = settings.framing().frameLength();
        long history = Math.min(settings.history(), (end - Math.min(0, trace.start())) / frame);
        if (history <= SHORT_HISTORY) {
            return;
        }
        Long2LongMap forgottenAt = new Long2LongOpenHashMap();
        forgottenAt.defaultReturnValue(Long.MIN_VALUE);
        double remembered = 0;
        for (int contact = 0; contact < trace.contactCount() && trace.start(contact) < end; contact++) {
            long until = Math.min(end, trace.end(contact) + history * frame);
            remembered +=
                    (double) (until - Math.max(trace.start(contact), forgottenAt.put(trace.pair(contact), until)));
        }
        double read = 2 * remembered / frame * history;
        if (read > MAX_FRAMES_READ) {
            throw new SettingException(
                    settings.historySetting(),
                    "with frames of " + Times.format(frame) + ", the nodes would read "
                            + Numbers.grouped(Math.round(read)) + " past frames, and the limit is "
                            + Numbers.grouped(MAX_FRAMES_READ) + "; give a shorter history or a longer frame");
        }
    }
}
