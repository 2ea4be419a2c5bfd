package org.dtnexplorer.scenario;

import static org.dtnexplorer.scenario.ScenarioKeys.*;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.dtnexplorer.io.Limits;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.trace.TraceBuilder;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Reads {@code trace.schedule}: meetings that repeat from frame to frame. */
public final class ScheduleSection {
    private ScheduleSection() {}

    /** Empty if there is no schedule, or if its slot length or slot count is invalid. */
    public static Optional<Framing> framingOf(ScenarioDocument document) {
        long slot = document.timeAt(SCHEDULE_SLOT.path());
        int slots = document.at(SCHEDULE_SLOTS.path()).asInt();
        boolean valid = slots > 0 && slot > 0 && slot <= Times.LIMIT / slots;
        return valid ? Optional.of(new Framing(slot, slots)) : Optional.empty();
    }

    /** Each meeting takes the middle half of its slot. */
    static Trace read(Section schedule) {
        long slot = schedule.get(SCHEDULE_SLOT);
        long slots = schedule.get(SCHEDULE_SLOTS);
        long frames = schedule.get(SCHEDULE_FRAMES);
        if (slot > Times.LIMIT / slots / frames) {
            throw schedule.error(SCHEDULE_FRAMES, "the schedule lasts more than 3,000 years; shorten it");
        }
        TraceBuilder builder = new TraceBuilder();
        schedule.list(SCHEDULE_NODES.name(), builder::node);
        long contacts = 0;
        for (Section meeting : schedule.sections(MEETINGS)) {
            List<String> pair = meeting.list(MEETING_PAIR.name(), name -> name);
            if (pair.size() != 2 || pair.get(0).equals(pair.get(1))) {
                throw meeting.error(MEETING_PAIR, "must name two different nodes, as in [\"A\", \"B\"]");
            }
            List<Long> inFrames = meeting.has(MEETING_FRAMES)
                    ? meeting.list(MEETING_FRAMES.name(), text -> Numbers.parseWhole(text, 1, frames))
                    : LongStream.rangeClosed(1, frames).boxed().toList();
            for (long number : meeting.list(MEETING_SLOTS.name(), SCHEDULE_SLOTS::parse)) {
                if (number > slots) {
                    throw schedule.error(
                            SCHEDULE_SLOTS,
                            String.join(" and ", pair) + " meet in slot " + number
                                    + "; give more slots, or remove that meeting");
                }
                contacts += inFrames.size();
                if (contacts > Limits.CONTACTS) {
                    throw schedule.error(SCHEDULE_FRAMES, Limits.TOO_MANY_CONTACTS);
                }
                for (long frame : inFrames) {
                    long start = ((frame - 1) * slots + number - 1) * slot;
                    builder.add(pair.get(0), pair.get(1), start + slot / 4, start + slot - slot / 4);
                }
            }
        }
        if (contacts == 0) {
            throw schedule.error(MEETINGS, "no one meets; add a meeting");
        }
        return builder.build();
    }
}
