package org.dtnexplorer.debug;

import java.util.Optional;
import org.dtnexplorer.routing.PlannedHop;

/**
 * Why a packet was lost.
 *
 * @param time when the loss became certain
 * @param node the node that held the packet then
 * @param missed the predicted meeting that did not come, if that is the cause
 */
public record Loss(LossCause cause, long time, int node, Optional<PlannedHop> missed, String sentence) {}
