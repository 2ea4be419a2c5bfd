package org.dtnexplorer.debug;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.PlannedHop;
import org.dtnexplorer.units.DayClock;
import org.jspecify.annotations.Nullable;

/**
 * Where a run lost the most packets. Each list has the worst first.
 *
 * @param meetings the predicted meetings that did not come, by pair and time of day
 * @param nodes the nodes that held packets when their loss became certain
 */
public record Culprits(List<Culprit> meetings, List<Culprit> nodes) {
    private static final int MAX_LISTED = 6;

    /** No node is to blame for these. */
    private static final Set<LossCause> UNAVOIDABLE =
            EnumSet.of(LossCause.NO_PATH, LossCause.RUN_ENDED, LossCause.BREAKDOWN);

    /**
     * One node, or the two that did not meet.
     *
     * @param when the time of day at which they should have met; empty for one node
     * @param packets the indices of the packets lost
     */
    public record Culprit(IntList nodes, String when, IntList packets) {
        /** The name of the {@link PacketSet} with its packets. */
        public String setName(RunHistory history) {
            String names = nodes.intStream().mapToObj(history::nameOf).collect(Collectors.joining(" and "));
            return history.label() + ": " + (when.isEmpty() ? "lost at " + names : names + " did not meet " + when);
        }
    }

    private record CulpritKey(IntList nodes, String when) {}

    /** {@code losses} has an entry for each packet, which is null unless it was lost. */
    static Culprits of(@Nullable Loss[] losses, DayClock clock) {
        Map<CulpritKey, IntList> meetings = new LinkedHashMap<>();
        Map<CulpritKey, IntList> nodes = new LinkedHashMap<>();
        for (int packet = 0; packet < losses.length; packet++) {
            Loss loss = losses[packet];
            if (loss != null && !UNAVOIDABLE.contains(loss.cause())) {
                add(nodes, new CulpritKey(IntList.of(loss.node()), ""), packet);
                if (loss.missed().isPresent()) {
                    PlannedHop hop = loss.missed().get();
                    IntList pair = IntList.of(Math.min(hop.from(), hop.to()), Math.max(hop.from(), hop.to()));
                    String when = timeOfDay(clock, hop.start()) + "–" + timeOfDay(clock, hop.due());
                    add(meetings, new CulpritKey(pair, when), packet);
                }
            }
        }
        return new Culprits(worst(meetings), worst(nodes));
    }

    private static String timeOfDay(DayClock clock, long time) {
        return clock.formatFrom(time, time);
    }

    private static void add(Map<CulpritKey, IntList> counted, CulpritKey key, int packet) {
        counted.computeIfAbsent(key, first -> new IntArrayList()).add(packet);
    }

    private static List<Culprit> worst(Map<CulpritKey, IntList> counted) {
        return counted.entrySet().stream()
                .map(entry -> new Culprit(entry.getKey().nodes(), entry.getKey().when(), entry.getValue()))
                .sorted(Comparator.comparingInt(culprit -> -culprit.packets().size()))
                .limit(MAX_LISTED)
                .toList();
    }

    public List<Culprit> all() {
        return Stream.concat(meetings.stream(), nodes.stream()).toList();
    }
}
