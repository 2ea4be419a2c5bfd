package org.dtnexplorer.routing.maxprop;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Shared;

/** The packets that a node knows to be delivered, numbered from 0 in the order in which it learned of them. */
final class Acknowledgements {
    private final List<Acknowledgement> kept = new ArrayList<>();
    private final BitSet known = new BitSet();
    private int count;
    private int keptAfterPruning;

    @Shared
    private record Acknowledgement(int number, Packet packet) {}

    /** How many it has ever learned of. */
    int count() {
        return count;
    }

    boolean contains(Packet packet) {
        return known.get(packet.index());
    }

    /** Expired ones are dropped each time the list has doubled, which keeps the cost of an addition constant. */
    void add(Packet packet, long now) {
        if (kept.size() > 2 * keptAfterPruning) {
            kept.removeIf(each -> each.packet().deadline() <= now);
            keptAfterPruning = kept.size();
        }
        known.set(packet.index());
        kept.add(new Acknowledgement(count++, packet));
    }

    /** The packets numbered {@code first} or later that are not yet past their deadline. */
    List<Packet> liveSince(int first, long now) {
        int from = kept.size();
        while (from > 0 && kept.get(from - 1).number() >= first) {
            from--;
        }
        return kept.subList(from, kept.size()).stream()
                .map(Acknowledgement::packet)
                .filter(packet -> packet.deadline() > now)
                .toList();
    }
}
