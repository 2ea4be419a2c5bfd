package org.dtnexplorer.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.trace.TraceBuilder;
import org.dtnexplorer.trace.format.ReadOptions;
import org.dtnexplorer.trace.format.TextFile;
import org.dtnexplorer.trace.format.TraceFile;
import org.dtnexplorer.trace.format.TraceFormat;
import org.dtnexplorer.trace.format.TraceReader;
import org.dtnexplorer.units.Clock;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;
import org.dtnexplorer.units.Words;

/** The key {@code trace}: a file, or a schedule of meetings that repeats. */
final class TraceSection {
    private static final int MAX_CONTACTS = 20_000_000;

    private enum OutsideDevices {
        DROP,
        KEEP
    }

    private TraceSection() {}

    static ContactSource read(Section trace) {
        trace.allow("file", "entry", "format", "sighting", "outsideDevices", "origin", "schedule");
        Optional<Long> origin = trace.find("origin", Clock::parseTimeOfDay);
        if (trace.oneOf("file", "schedule").orElse("file").equals("schedule")) {
            Trace scheduled = schedule(trace.section("schedule"));
            return new ContactSource(scheduled, "schedule", List.of(), Optional.empty(), new Clock(origin.orElse(0L)));
        }
        ReadOptions options = new ReadOptions(
                trace.find("format", text -> Words.parse(TraceFormat.class, text))
                        .orElse(null),
                trace.find("sighting", Times::parsePositive).orElse(ReadOptions.DEFAULTS.sighting()),
                trace.find("outsideDevices", text -> Words.parse(OutsideDevices.class, text))
                        .equals(Optional.of(OutsideDevices.KEEP)));
        TextFile text = new TextFile(
                trace.path("file"), trace.find("entry", name -> name).orElse(null));
        TraceFile file = TraceReader.read(text, options);
        List<String> notes = new ArrayList<>(file.notes());
        boolean fromNoon = origin.isEmpty() && file.format().equals(TraceFormat.HAGGLE.id()) && file.unixZero() == 0;
        if (fromNoon) {
            notes.add("The clock is labelled from noon, when Haggle traces roughly start (trace.origin).");
        }
        Clock clock = new Clock(origin.orElse(fromNoon ? 12 * Times.HOUR : 0));
        return new ContactSource(file.trace(), file.format(), List.copyOf(notes), Optional.empty(), clock);
    }

    /** Each meeting takes the middle half of its slot. */
    private static Trace schedule(Section schedule) {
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
                if (contacts > MAX_CONTACTS) {
                    throw schedule.error("frames", "this makes more than 20 million contacts; use fewer frames");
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
