package org.dtnexplorer.replay.debug;

/**
 * A lost packet's cause.
 *
 * @param time the moment that settled it
 * @param node who held it then
 */
public record Loss(Cause cause, long time, int node, String sentence) {}
