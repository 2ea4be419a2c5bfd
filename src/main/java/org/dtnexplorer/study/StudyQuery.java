package org.dtnexplorer.study;

import org.dtnexplorer.scenario.StudyTopic;

/**
 * What All grids shows of one run. The details are about the node, peer and destination of the snapshot request.
 *
 * @param contact the index in the run's trace of the meeting to explain, or {@link #NO_CONTACT}
 * @param budget the slots after the present one that a packet may take
 * @param firstNode with {@code nodes}, the nodes that are in view
 */
public record StudyQuery(int pane, StudyTopic topic, int contact, int budget, int firstNode, int nodes) {
    public static final int NO_CONTACT = -1;

    /** Up to this many nodes are cards on the graph. More are a wall. */
    public static final int FEW_NODES = 8;
}
