package org.dtnexplorer.routing.reaper;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dtnexplorer.routing.BeliefLegend;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Setting;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.routing.base.DelayLevels;
import org.dtnexplorer.routing.base.SlottedRouting;
import org.dtnexplorer.units.Framing;

/**
 * REAPER's parameters for one network.
 *
 * @param history the paper's h, in frames
 * @param maxHops the paper's K
 */
@Shared
public record ReaperSettings(
        Framing framing,
        int history,
        int maxHops,
        Objective objective,
        double minLinkProbability,
        Reaper.WhenLate whenLate,
        List<Destination> destinations)
        implements SlottedRouting {

    @Override
    public ReaperRouter routerFor(Node node) {
        return new ReaperRouter(node, this);
    }

    @Override
    public Map<String, String> automaticSettings() {
        return Map.of(Reaper.MAX_HOPS.key(), String.valueOf(maxHops));
    }

    @Override
    public boolean plans() {
        return true;
    }

    @Override
    public Optional<Setting<Long>> wakeInterval() {
        return Optional.of(Reaper.SLOT);
    }

    @Override
    public Setting<Integer> historySetting() {
        return Reaper.HISTORY;
    }

    @Override
    public BeliefLegend legend(Destination destination) {
        return new BeliefLegend(
                        "Reaches " + destination.name() + " within",
                        delayLevels().names(),
                        "no route")
                .withArrow("fastest next hop");
    }

    DelayLevels delayLevels() {
        return DelayLevels.of(framing.frameLength(), framing.slotLength());
    }

    boolean keepsProbabilities() {
        return objective == Objective.RELIABILITY;
    }

    /** Under the other objectives every meeting counts as certain, so that a cell never needs a second route. */
    float probability(BetaFrame beta, int m) {
        return keepsProbabilities() ? beta.probability(m) : 1;
    }
}
