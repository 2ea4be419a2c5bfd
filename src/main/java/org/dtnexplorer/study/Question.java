package org.dtnexplorer.study;

import org.dtnexplorer.scenario.Topic;

/**
 * What to study in one REAPER run, for the node, peer and destination of the {@link Gaze}.
 *
 * @param exchange which of the latest meeting's {@link Finding.Steps#exchanges}
 * @param budget the slots after the present one that a packet may take
 */
public record Question(int pane, Topic topic, int exchange, int budget) {}
