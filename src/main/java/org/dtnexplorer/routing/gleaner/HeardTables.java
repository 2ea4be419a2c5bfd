package org.dtnexplorer.routing.gleaner;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/** What peers have told a node of their tables. It is kept by destination, since a plan reads all of one at once. */
final class HeardTables {
    private final Int2ObjectMap<Int2ObjectMap<PeerTable>> byDestination = new Int2ObjectOpenHashMap<>();

    void hear(int peer, Update.Column column) {
        byDestination
                .computeIfAbsent(column.destination(), first -> new Int2ObjectLinkedOpenHashMap<>())
                .compute(
                        peer,
                        (same, known) -> known == null
                                ? new PeerTable(column.outlook())
                                : known.with(column.slot(), column.outlook()));
    }

    /** By peer. */
    Int2ObjectMap<PeerTable> of(int destination) {
        return byDestination.getOrDefault(destination, Int2ObjectMaps.emptyMap());
    }

    long storageBytes() {
        return byDestination.values().stream()
                .flatMap(tables -> tables.values().stream())
                .mapToLong(PeerTable::storageBytes)
                .sum();
    }
}
