package org.dtnexplorer.routing.reaper;

import java.util.Objects;
import java.util.Optional;
import org.dtnexplorer.routing.Destination;
import org.jspecify.annotations.Nullable;

/** Records the inputs of the first s-frame exchange from one router to another, for a walk-through. */
public final class ExchangeRecorder {
    private final int sender;
    private final int receiver;
    private final int destination;
    private TFrame senderTable = TFrame.EMPTY;
    private @Nullable BetaFrame senderBeta;
    private @Nullable FrameExchange exchange;

    /** {@code before} is the receiver's t-frame when the s-frame arrived. */
    public record FrameExchange(TFrame senderTable, BetaFrame beta, SFrame offer, TFrame before) {}

    public ExchangeRecorder(int sender, int receiver, Destination destination) {
        this.sender = sender;
        this.receiver = receiver;
        this.destination = destination.index();
    }

    public Optional<FrameExchange> exchange() {
        return Optional.ofNullable(exchange);
    }

    void recordSend(int from, Neighbour to, int about, TFrame table) {
        if (senderBeta == null && from == sender && to.id() == receiver && about == destination) {
            senderTable = table;
            senderBeta = to.beta();
        }
    }

    void recordReceive(Neighbour from, int to, int about, SFrame offer, TFrame before) {
        if (exchange == null && from.id() == sender && to == receiver && about == destination) {
            exchange =
                    new FrameExchange(senderTable, Objects.requireNonNullElse(senderBeta, from.beta()), offer, before);
        }
    }
}
