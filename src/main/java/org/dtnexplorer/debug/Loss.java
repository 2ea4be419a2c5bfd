package org.dtnexplorer.debug;

/**
 * Why a packet was lost.
 *
 * @param time when the loss became certain
 * @param node the node that held the packet then
 */
public record Loss(LossCause cause, long time, int node, String sentence) {}
