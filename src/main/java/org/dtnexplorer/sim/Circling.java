package org.dtnexplorer.sim;

import java.util.Optional;
import org.dtnexplorer.units.Numbers;

/** Tells from a run's totals that its packets circle: with more hops than nodes, they must have come back to some. */
final class Circling {
    private Circling() {}

    static Optional<String> warning(Metrics metrics, int nodes, boolean replicates) {
        // With a single copy every transmission is a hop, so packets that never arrive count too.
        double hops = replicates ? metrics.meanHops() : (double) metrics.transmissions() / metrics.created();
        return hops > nodes
                ? Optional.of("Packets go in circles: they make " + Numbers.fixed(hops, 1) + " hops on average among "
                        + Numbers.count(nodes, "node") + ". Try other settings.")
                : Optional.empty();
    }
}
