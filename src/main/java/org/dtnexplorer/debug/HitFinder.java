package org.dtnexplorer.debug;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.base.SlottedRouting;
import org.dtnexplorer.scenario.Trigger.Filter;
import org.dtnexplorer.sim.EventKind;
import org.dtnexplorer.units.Numbers;

/** Finds a breakpoint's hits in one run: in its log, or for t-frames by a replay. */
final class HitFinder {
    private final Breakpoint breakpoint;
    private final RunHistory history;
    private final EventLog log;
    private final IntPredicate node;
    private final IntPredicate peer;
    private final IntPredicate packet;

    HitFinder(Breakpoint breakpoint, Recording recording) {
        this.breakpoint = breakpoint;
        history = recording.history();
        log = recording.log();
        node = breakpoint.predicate(Filter.NODE, history);
        peer = breakpoint.predicate(Filter.PEER, history);
        packet = breakpoint.predicate(Filter.PACKET, history);
    }

    Hits find() {
        return switch (breakpoint.trigger()) {
            case RETURNED -> returns();
            case BUFFER_LEVEL -> levelCrossings();
            case CELL_CHANGED -> new CellChangeFinder(breakpoint, history).find();
            case GUARD_FAILED -> guardFailures();
            default ->
                log.select(event -> log.kind(event) == breakpoint.trigger().kind
                        && (isFromNode(event) || (log.packet(event) < 0 && log.peer(event) >= 0 && isToNode(event)))
                        && packet.test(log.packet(event)));
        };
    }

    private boolean isFromNode(int event) {
        return node.test(log.node(event)) && peer.test(log.peer(event));
    }

    private boolean isToNode(int event) {
        return node.test(log.peer(event)) && peer.test(log.node(event));
    }

    private Hits guardFailures() {
        IntPredicate guard = breakpoint.predicate(Filter.GUARD, history);
        return log.select(event -> log.kind(event) == EventKind.NOTED
                && node.test(log.node(event))
                && log.note(event).orElseThrow() instanceof SlottedRouting.GuardNote note
                && guard.test(note.guard()));
    }

    private Hits returns() {
        Int2ObjectMap<BitSet> visited = new Int2ObjectOpenHashMap<>();
        IntList events = new IntArrayList();
        for (int event = 0; event < log.size(); event++) {
            int gainer = Stay.nodeGaining(log, event);
            if (gainer >= 0) {
                BitSet packets = visited.computeIfAbsent(gainer, first -> new BitSet());
                if (packets.get(log.packet(event)) && isToNode(event) && packet.test(log.packet(event))) {
                    events.add(event);
                }
                packets.set(log.packet(event));
            }
        }
        return new Hits(events.intStream().mapToLong(log::time).toArray(), at -> {
            Hit hit = log.hit(events.getInt(at));
            String sentence = hit.sentence() + ", which has had it before";
            return new Hit(history, hit.time(), log.peer(events.getInt(at)), hit.packet(), sentence);
        });
    }

    /** Compares only after each instant, so dropping one copy to store another crosses no level. */
    private Hits levelCrossings() {
        int level = breakpoint.resolve(Filter.LEVEL, history);
        int[] loads = new int[history.world().trace().nodeCount()];
        BitSet reached = new BitSet();
        IntSet touched = new IntArraySet();
        List<Hit> hits = new ArrayList<>();
        for (int event = 0; event < log.size(); event++) {
            int[] ends = {Stay.nodeLosing(log, event), Stay.nodeGaining(log, event)};
            for (int end = 0; end < 2; end++) {
                if (ends[end] >= 0 && node.test(ends[end])) {
                    loads[ends[end]] += 2 * end - 1;
                    touched.add(ends[end]);
                }
            }
            if (event + 1 == log.size() || log.time(event + 1) > log.time(event)) {
                for (int each : touched) {
                    if (reached.get(each) != (loads[each] >= level)) {
                        reached.flip(each);
                        String change = reached.get(each) ? " rises to " : " falls to ";
                        String sentence =
                                "the buffer of " + history.nameOf(each) + change + Numbers.count(loads[each], "packet");
                        hits.add(new Hit(history, log.time(event), each, Optional.empty(), sentence));
                    }
                }
                touched.clear();
            }
        }
        return Hits.of(hits);
    }
}
