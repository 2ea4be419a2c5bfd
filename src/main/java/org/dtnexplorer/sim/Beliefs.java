package org.dtnexplorer.sim;

import java.util.List;
import org.dtnexplorer.routing.Belief;
import org.dtnexplorer.routing.BeliefLegend;
import org.dtnexplorer.routing.Destination;

/**
 * What all routers of a run believe about one destination.
 *
 * @param nodes one for each node, valid for the legend; {@link Belief#EMPTY} for the destination's own nodes
 */
public record Beliefs(Destination destination, BeliefLegend legend, List<Belief> nodes) {}
