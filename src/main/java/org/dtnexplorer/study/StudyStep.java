package org.dtnexplorer.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dtnexplorer.routing.StateView;

/**
 * One step of an explanation, as the cards show it.
 *
 * @param phase the part of the meeting that the step belongs to, such as "s-frame"
 * @param line the index of the line of pseudocode, or -1
 * @param cards what these nodes' cards show in place of their present state. A view titled {@code phase} is lit
 * @param aside grids that belong to no card
 */
public record StudyStep(
        String phase,
        String sentence,
        int line,
        Map<Integer, List<StateView>> cards,
        List<LinkMessage> messages,
        List<StateView.Grid> aside) {

    /** What crosses a link: a grid, or else packets. */
    public record LinkMessage(int from, int to, String title, Optional<StateView.Grid> grid) {}

    StudyStep(String phase, String sentence, Map<Integer, List<StateView>> cards, List<LinkMessage> messages) {
        this(phase, sentence, -1, cards, messages, List.of());
    }
}
