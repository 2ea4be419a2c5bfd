package org.dtnexplorer.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dtnexplorer.analysis.Timetable;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.units.Times;

/**
 * One packet under every protocol that has it.
 *
 * @param earliest the earliest possible path through the first run's contacts; empty if none is in time
 * @param partings where each pair of protocols diverges, without duplicates
 */
public record Journey(Packet packet, List<Story> stories, List<Timetable.Hop> earliest, List<Parting> partings) {
    /** The packet must belong to one of the runs. */
    public static Journey of(List<Lane> lanes, Packet packet) {
        List<Story> stories = lanes.stream()
                .flatMap(lane -> lane.world().traffic().counterpart(packet).map(own -> Story.of(lane, own)).stream())
                .toList();
        List<Parting> partings = new ArrayList<>();
        for (int first = 0; first < stories.size(); first++) {
            for (Story second : stories.subList(first + 1, stories.size())) {
                // A fork diverges from other runs where its parent does. Report that only once.
                Parting.of(stories.get(first), second)
                        .filter(found -> partings.stream().noneMatch(found::isLike))
                        .ifPresent(partings::add);
            }
        }
        Lane lane = stories.get(0).lane();
        List<Timetable.Hop> earliest = Timetable.earliestPossible(
                lane.world().trace(),
                packet.source(),
                packet.destination().nodes(),
                packet.created(),
                Inquest.horizon(lane, packet));
        return new Journey(packet, stories, earliest, List.copyOf(partings));
    }

    public String earliestText() {
        Lane lane = stories.get(0).lane();
        if (earliest.isEmpty()) {
            return "No path is in time";
        }
        return "The earliest possible path takes "
                + Times.rounded((double) (earliest.get(earliest.size() - 1).time() - packet.created()))
                + ": " + lane.nameOf(packet.source())
                + earliest.stream().map(hop -> " › " + lane.nameOf(hop.to())).collect(Collectors.joining());
    }
}
