package org.dtnexplorer.scenario;

import org.dtnexplorer.units.Times;

/** A trace in Unix times or dates is moved to start on day 0. This keeps other times on the same clock. */
final class UnixTimes {
    /** The start of 1980, as for traces. */
    private static final long FROM = 315_532_800 * Times.SECOND;

    private UnixTimes() {}

    private static boolean isUnixTime(long time, ContactSource source) {
        return time >= FROM && time > source.trace().end();
    }

    /** A time from a file of messages, which may be in Unix time if the trace is. */
    static long onClockOf(ContactSource source, long time) {
        if (!isUnixTime(time, source)) {
            return time;
        }
        if (source.unixZero() == 0) {
            throw new IllegalArgumentException("this looks like a Unix time, but the contacts are not in Unix time and"
                    + " end at " + Times.format(source.trace().end()) + "; count both from the same moment");
        }
        return time - source.unixZero();
    }

    /** A scenario's own times count from day 0, as the window shows them. */
    static void refuse(ContactSource source, Section section, ScenarioKey<Long> key) {
        long time = section.find(key).orElse(0L);
        if (source.unixZero() != 0 && time >= source.unixZero() && isUnixTime(time, source)) {
            throw section.error(
                    key,
                    "this looks like a Unix time, but a scenario counts from the midnight before the trace starts;"
                            + " write " + Times.format(time - source.unixZero()));
        }
    }
}
