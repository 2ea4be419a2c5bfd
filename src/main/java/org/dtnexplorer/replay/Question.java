package org.dtnexplorer.replay;

import org.dtnexplorer.scenario.Topic;

/**
 * What a viewer wants to study of one REAPER run, about the node, peer and destination in their {@link Gaze}.
 *
 * @param exchange which of the latest meeting's {@link Finding.Steps#exchanges}
 * @param budget the slots after the present one that a packet may take
 */
public record Question(int pane, Topic topic, int exchange, int budget) {}
