package org.dtnexplorer.routing.gleaner;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Node;

/** What a node has learned, and the tables that it computes from that. A table is computed only when it is needed. */
final class Planner {
    final MeetingEstimator estimator;
    final HeardTables heard = new HeardTables();
    private final Node node;
    private final GleanerSettings settings;
    private final Int2ObjectMap<Neighbour> neighbours = new Int2ObjectLinkedOpenHashMap<>();
    private final Int2ObjectMap<Planned> tables = new Int2ObjectOpenHashMap<>();

    private record Planned(ChanceTable table, long validUntil) {}

    Planner(Node node, GleanerSettings settings) {
        this.node = node;
        this.settings = settings;
        estimator = new MeetingEstimator(settings, settings.slotAt(node.observingSince()));
    }

    /** Counts a meeting in the present slot. Returns whether the peer is new. */
    boolean met(int peer) {
        estimator.advanceTo(settings.slotAt(node.now()));
        estimator.met(peer);
        if (neighbours.containsKey(peer)) {
            return false;
        }
        neighbours.put(peer, new Neighbour(peer));
        settings.destinations().stream()
                .filter(destination -> destination.contains(peer))
                .forEach(destination -> tables.remove(destination.index()));
        return true;
    }

    Neighbour neighbour(int peer) {
        return neighbours.get(peer);
    }

    Collection<Neighbour> neighbours() {
        return neighbours.values();
    }

    /** Computes the table again if it is too old. */
    ChanceTable freshTable(Destination destination) {
        long slot = settings.slotAt(node.now());
        Planned planned = tables.get(destination.index());
        if (planned == null || slot >= planned.validUntil()) {
            planned = new Planned(plan(destination), slot + settings.slotsBetweenPlans());
            tables.put(destination.index(), planned);
        }
        return planned.table();
    }

    /** The table that was last used, for display. It has no side effects. */
    ChanceTable latestTable(Destination destination) {
        Planned planned = tables.get(destination.index());
        return planned == null ? plan(destination) : planned.table();
    }

    private ChanceTable plan(Destination destination) {
        List<Relay> relays = new ArrayList<>();
        heard.of(destination.index())
                .forEach((peer, table) -> relays.add(new Relay(peer, estimator.chancesOfRelay(peer), table)));
        float[] direct = new float[settings.framing().slots()];
        for (int station : destination.nodes()) {
            float[] chances = estimator.chancesOfDestination(station);
            for (int slot = 0; slot < direct.length; slot++) {
                direct[slot] += chances[slot] * (1 - direct[slot]);
            }
        }
        return new ChanceTable(settings, relays, direct, estimator::rhythm);
    }

    /** The chances of a packet that is kept here for now. */
    Outlook outlook(Destination destination, ChanceTable table) {
        for (int at = 0; at < destination.nodes().size(); at++) {
            if (node.inContactWith(destination.nodes().getInt(at))) {
                return new Outlook(settings.horizon(), index -> 1);
            }
        }
        float rest =
                (float) settings.slotsBetween(node.now(), settings.framing().slotEnd(node.now(), 0));
        return table.outlook(settings.framing().slotAt(node.now()) - 1, rest, node::inContactWith);
    }

    long storageBytes() {
        return estimator.storageBytes()
                + heard.storageBytes()
                + neighbours.values().stream()
                        .mapToLong(Neighbour::storageBytes)
                        .sum()
                + tables.values().stream()
                        .mapToLong(planned -> planned.table().storageBytes())
                        .sum();
    }
}
