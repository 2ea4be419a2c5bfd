package org.dtnexplorer.scenario;

import java.util.List;
import org.dtnexplorer.trace.Limits;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.trace.TraceBuilder;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** The key {@code trace.schedule}: meetings that repeat in every frame. */
final class ScheduleSection {
    private ScheduleSection() {}

    /** Each meeting takes the middle half of its slot. */
    static Trace read(Section schedule) {
        schedule.allow("slot", "slots", "frames", "meetings");
        long slot = schedule.require("slot", Times::parsePositive);
        long slots = schedule.require("slots", text -> Numbers.parseWhole(text, 1, 10_080));
        long frames = schedule.require("frames", text -> Numbers.parseWhole(text, 1, 10_000));
        if (slot > Times.LIMIT / slots / frames) {
            throw schedule.error("frames", "the schedule lasts more than 3,000 years; shorten it");
        }
        TraceBuilder builder = new TraceBuilder();
        long contacts = 0;
        for (Section meeting : schedule.sections("meetings")) {
            List<String> pair = meeting.allow("between", "slots").list("between", name -> name);
            if (pair.size() != 2 || pair.get(0).equals(pair.get(1))) {
                throw meeting.error("between", "must name two different nodes, as in [\"A\", \"B\"]");
            }
            for (long number : meeting.list("slots", text -> Numbers.parseWhole(text, 1, slots))) {
                contacts += frames;
                if (contacts > Limits.CONTACTS) {
                    throw schedule.error("frames", Limits.TOO_MANY_CONTACTS);
                }
                for (long frame = 0; frame < frames; frame++) {
                    long start = (frame * slots + number - 1) * slot;
                    builder.add(pair.get(0), pair.get(1), start + slot / 4, start + slot - slot / 4);
                }
            }
        }
        if (contacts == 0) {
            throw schedule.error("meetings", "no one meets; add { \"between\": [\"A\", \"B\"], \"slots\": [1] }");
        }
        return builder.build();
    }
}
