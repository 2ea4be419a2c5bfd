package org.dtnexplorer.debug;

import java.util.List;
import java.util.stream.Stream;
import org.dtnexplorer.debug.Breakpoint.Narrowing;
import org.dtnexplorer.sim.EventKind;
import org.jspecify.annotations.Nullable;

/** What a breakpoint waits for. */
public enum Trigger {
    HANDED_OVER("A packet is handed over", EventKind.HANDED_OVER, Narrowing.PEER, Narrowing.PACKET),
    DELIVERED("A packet is delivered", EventKind.DELIVERED, Narrowing.PEER, Narrowing.PACKET),
    CREATED("A packet is made", EventKind.CREATED, Narrowing.PACKET),
    EXPIRED("A copy expires", EventKind.EXPIRED, Narrowing.PACKET),
    OVERFLOWED("A copy overflows", EventKind.OVERFLOWED, Narrowing.PACKET),
    PURGED("A delivered copy is purged", EventKind.PURGED, Narrowing.PACKET),
    ABORTED("A transfer is cut off", EventKind.ABORTED, Narrowing.PEER, Narrowing.PACKET),
    RETURNED("A packet returns to a node", null, Narrowing.PEER, Narrowing.PACKET),
    CONTACT_STARTED("A contact starts", EventKind.CONTACT_STARTED, Narrowing.PEER),
    CONTACT_ENDED("A contact ends", EventKind.CONTACT_ENDED, Narrowing.PEER),
    BUFFER_LEVEL("A buffer passes a level", null, Narrowing.LEVEL),
    CELL_CHANGED("A t-frame cell changes", null, Narrowing.DESTINATION, Narrowing.HOPS, Narrowing.SLOT),
    GUARD_FAILED("A guard fails", null, Narrowing.GUARD),
    NOTED("A router makes a note", EventKind.NOTED),
    FAULT("A fault strikes", EventKind.FAULT),
    BREAKDOWN("A protocol throws", EventKind.BREAKDOWN);

    private final String title;
    final @Nullable EventKind kind;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    private final List<Narrowing> keys;

    Trigger(String title, @Nullable EventKind kind, Narrowing... own) {
        this.title = title;
        this.kind = kind;
        keys = Stream.concat(Stream.of(Narrowing.PROTOCOL, Narrowing.NODE), Stream.of(own))
                .toList();
    }

    public String title() {
        return title;
    }

    public List<Narrowing> keys() {
        return keys;
    }
}
