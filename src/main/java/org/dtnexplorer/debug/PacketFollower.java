package org.dtnexplorer.debug;

import java.util.Optional;
import org.dtnexplorer.debug.PacketHistory.PacketEvent;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Packet;
import org.jspecify.annotations.Nullable;

/**
 * Tells what has happened to a packet up to some time. It replays the packet's life in a run of its own, once and only
 * as far as asked, so the answer does not depend on the seeks that led to that time. Not thread-safe.
 */
public final class PacketFollower {
    private final RunHistory history;
    private @Nullable Packet followed;
    private @Nullable PacketTracer tracer;

    /**
     * The latest events of a packet.
     *
     * @param decision the last time that a holder kept it from a peer, handed it over or delivered it
     * @param handover the last time that it was handed over or delivered
     * @param missedMeeting a planned meeting that did not come: {@code node} waited for {@code peer} until {@code
     *     time}. It stays until the packet moves, or for a tenth of the packet's lifetime if that is longer
     */
    public record LatestEvents(
            Optional<PacketEvent> decision, Optional<PacketEvent> handover, Optional<PacketEvent> missedMeeting) {
        public static final LatestEvents NONE = new LatestEvents(Optional.empty(), Optional.empty(), Optional.empty());
    }

    public PacketFollower(RunHistory history) {
        this.history = history;
    }

    public LatestEvents at(Packet packet, long now) {
        if (now < packet.created()) {
            return LatestEvents.NONE;
        }
        PacketTracer own = tracer != null && packet.equals(followed) ? tracer : new PacketTracer(history, packet);
        tracer = own;
        followed = packet;

        PacketEvent decision = null;
        PacketEvent handover = null;
        PacketEvent missed = null;
        long shownFor = (Math.min(packet.deadline(), history.world().end()) - packet.created()) / 10;
        for (PacketEvent event : own.traceTo(now)) {
            if (event.time() > now) {
                break;
            }
            switch (event.action()) {
                case KEPT -> decision = isWayBack(event, handover) ? decision : event;
                case WAITED -> missed = event;
                case HANDED_OVER, DELIVERED -> {
                    decision = event;
                    handover = event;
                    missed = missed != null && now - missed.time() <= shownFor ? missed : null;
                }
                default -> {}
            }
        }
        return new LatestEvents(
                Optional.ofNullable(decision), Optional.ofNullable(handover), Optional.ofNullable(missed));
    }

    /** That a packet does not go straight back says nothing, and would hide the reason for the hand-over. */
    private static boolean isWayBack(PacketEvent kept, @Nullable PacketEvent handover) {
        return handover != null
                && kept.time() == handover.time()
                && kept.node() == handover.peer()
                && kept.peer() == handover.node();
    }
}
