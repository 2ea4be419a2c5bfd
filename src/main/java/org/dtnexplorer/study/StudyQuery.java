package org.dtnexplorer.study;

import org.dtnexplorer.scenario.StudyTopic;

/**
 * What to study in one REAPER run, for the node, peer and destination of the snapshot request.
 *
 * @param exchange which of the latest meeting's {@link StudyResult.Steps#exchanges}
 * @param budget the slots after the present one that a packet may take
 */
public record StudyQuery(int pane, StudyTopic topic, int exchange, int budget) {}
