package org.dtnexplorer.scenario;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dtnexplorer.analysis.AggregateGraph;
import org.dtnexplorer.mobility.Timetable;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.routing.Settings;
import org.dtnexplorer.routing.reaper.Reaper;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Times;

/**
 * Defaults that suit a trace's length and density. They depend only on the contacts, never on a protocol's results.
 *
 * @param baseStation the node that meets most others, or a timetable's first station
 */
public record TraceDefaults(long frame, long slot, long deadline, long trafficStart, long trafficEnd, int baseStation) {
    private static final long MIN_DAILY_SPAN = 60 * Times.HOUR;
    private static final int MIN_FRAMES = 12;
    private static final List<String> SHORT_FRAMES =
            List.of("4h", "2h", "1h", "24min", "12min", "4min", "2min", "24s", "12s", "2.4s", "0.24s");

    static TraceDefaults of(Trace trace) {
        AggregateGraph graph = new AggregateGraph(trace);
        long span = trace.end() - trace.start();
        long frame = frameFor(span);
        // Where a pair meets less than once a frame, predictions are coarser and packets need longer.
        boolean sparse = (double) trace.contactCount() / graph.contactTimes().size() < (double) span / frame;
        long slot = frame / (sparse ? 12 : 24);
        long deadline = sparse ? 2 * frame : frame;
        long start = -Math.floorDiv(-(trace.start() + span / 5), frame) * frame;
        long end = Math.floorDiv(trace.end() - deadline, slot) * slot;
        if (end <= start) {
            start = start < trace.end() ? start : trace.start();
            end = trace.end();
        }
        return new TraceDefaults(frame, slot, deadline, start, end, graph.bestConnected());
    }

    /** These come from the schedule and not from the contacts, so that punctuality does not change the traffic. */
    static TraceDefaults of(Timetable timetable, Trace trace) {
        long period = timetable.hours().period();
        long start = Math.max(0, timetable.days() - 2) * Times.DAY;
        List<Timetable.Attendee> hubs = timetable.stations().isEmpty() ? timetable.people() : timetable.stations();
        return new TraceDefaults(
                Times.DAY,
                Times.DAY % period == 0 ? period : Times.HOUR,
                Times.DAY,
                start,
                start + Times.DAY,
                trace.requireNode(hubs.get(0).name()));
    }

    /** One day, as human habits are daily; shorter if the trace has too few frames to learn from. */
    private static long frameFor(long span) {
        long frame = Times.DAY;
        for (int at = 0; span < MIN_DAILY_SPAN && at < SHORT_FRAMES.size(); at++) {
            frame = span / frame < MIN_FRAMES ? Times.parse(SHORT_FRAMES.get(at)) : frame;
        }
        return frame;
    }

    /** The frame and slot that suit a scenario: its schedule's own, if it has one. */
    Framing framingFor(ScenarioDocument document) {
        return ScheduleSection.framingOf(document).orElse(new Framing(slot, (int) (frame / slot)));
    }

    public ProtocolChoice defaultChoice(Protocol protocol) {
        return defaultChoice(protocol, frame, slot);
    }

    static ProtocolChoice defaultChoice(Protocol protocol, long frame, long slot) {
        Map<String, String> given = new TreeMap<>(protocol.suggestedSettings().given());
        if (protocol instanceof Reaper) {
            given.put(Reaper.FRAME.key(), Times.format(frame));
            given.put(Reaper.SLOT.key(), Times.format(slot));
        }
        return new ProtocolChoice(protocol, "", new Settings(given));
    }
}
