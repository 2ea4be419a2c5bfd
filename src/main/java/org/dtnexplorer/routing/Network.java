package org.dtnexplorer.routing;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.Supplier;
import org.dtnexplorer.analysis.AggregateGraph;

/**
 * What a protocol may know when it is set up.
 *
 * @param learningPeriod who met whom before traffic starts, for calibrating defaults
 * @param knownCommunities groups that came with the trace, such as school classes
 * @param timeScale for defaults that are times
 */
@Shared
public record Network(
        List<String> names,
        List<Destination> destinations,
        Supplier<AggregateGraph> learningPeriod,
        List<IntList> knownCommunities,
        TimeScale timeScale) {
    public Network(
            List<String> names,
            List<Destination> destinations,
            Supplier<AggregateGraph> learningPeriod,
            List<IntList> knownCommunities) {
        this(names, destinations, learningPeriod, knownCommunities, TimeScale.DAILY);
    }

    public Network withTimeScale(TimeScale other) {
        return new Network(names, destinations, learningPeriod, knownCommunities, other);
    }
}
