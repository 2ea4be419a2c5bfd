package org.dtnexplorer.scenario;

import java.util.List;
import java.util.stream.LongStream;
import org.dtnexplorer.io.Limits;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.trace.TraceBuilder;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Reads {@code trace.schedule}: meetings that repeat from frame to frame. */
final class ScheduleSection {
    private static final int MAX_SLOTS = 10_080;

    private ScheduleSection() {}

    /** Each meeting takes the middle half of its slot. */
    static Trace read(Section schedule) {
        schedule.allow("slot", "slots", "frames", "nodes", "meetings");
        long slot = schedule.require("slot", Times::parsePositive);
        long slots = schedule.require("slots", text -> Numbers.parseWhole(text, 1, MAX_SLOTS));
        long frames = schedule.require("frames", text -> Numbers.parseWhole(text, 1, 10_000));
        if (slot > Times.LIMIT / slots / frames) {
            throw schedule.error("frames", "the schedule lasts more than 3,000 years; shorten it");
        }
        TraceBuilder builder = new TraceBuilder();
        schedule.list("nodes", builder::node);
        long contacts = 0;
        for (Section meeting : schedule.sections("meetings")) {
            List<String> pair = meeting.allow("between", "slots", "frames").list("between", name -> name);
            if (pair.size() != 2 || pair.get(0).equals(pair.get(1))) {
                throw meeting.error("between", "must name two different nodes, as in [\"A\", \"B\"]");
            }
            List<Long> inFrames = meeting.has("frames")
                    ? meeting.list("frames", text -> Numbers.parseWhole(text, 1, frames))
                    : LongStream.rangeClosed(1, frames).boxed().toList();
            for (long number : meeting.list("slots", text -> Numbers.parseWhole(text, 1, MAX_SLOTS))) {
                if (number > slots) {
                    throw schedule.error(
                            "slots",
                            String.join(" and ", pair) + " meet in slot " + number
                                    + "; give more slots, or remove that meeting");
                }
                contacts += inFrames.size();
                if (contacts > Limits.CONTACTS) {
                    throw schedule.error("frames", Limits.TOO_MANY_CONTACTS);
                }
                for (long frame : inFrames) {
                    long start = ((frame - 1) * slots + number - 1) * slot;
                    builder.add(pair.get(0), pair.get(1), start + slot / 4, start + slot - slot / 4);
                }
            }
        }
        if (contacts == 0) {
            throw schedule.error("meetings", "no one meets; add a meeting");
        }
        return builder.build();
    }
}
