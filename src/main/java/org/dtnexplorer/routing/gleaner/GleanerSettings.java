package org.dtnexplorer.routing.gleaner;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dtnexplorer.routing.BeliefLegend;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Setting;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.routing.base.PromisingRouting;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Times;

/**
 * GLEANER's parameters for one network.
 *
 * @param memory in frames
 * @param hopPrice in the steps of {@link Chances}
 * @param budget in bytes for each contact
 */
@Shared
record GleanerSettings(
        Framing framing,
        Horizon horizon,
        int memory,
        int hopPrice,
        int budget,
        Gleaner.Part without,
        int nodes,
        List<Destination> destinations)
        implements PromisingRouting {
    private static final int PLANS_PER_FRAME = 8;

    @Override
    public GleanerRouter routerFor(Node node) {
        return new GleanerRouter(node, this);
    }

    @Override
    public Map<String, String> automaticSettings() {
        return Map.of(
                Gleaner.FRAME.key(), Times.format(framing.frameLength()),
                Gleaner.SLOT.key(), Times.format(framing.slotLength()),
                Gleaner.HORIZON.key(), Times.format(horizonLength()));
    }

    @Override
    public Optional<Setting<Long>> wakeInterval() {
        return Optional.of(Gleaner.SLOT);
    }

    @Override
    public BeliefLegend legend(Destination destination) {
        return GleanerViews.legend(this, destination);
    }

    long horizonLength() {
        return horizon.slots() * framing.slotLength();
    }

    int slotsBetweenPlans() {
        return Math.max(1, framing.slots() / PLANS_PER_FRAME);
    }

    /** The number of the slot at a time, counted from time 0 and not from the start of its frame. */
    long slotAt(long time) {
        return Math.floorDiv(time, framing.slotLength());
    }

    double slotsBetween(long from, long to) {
        return ((double) to - from) / framing.slotLength();
    }
}
