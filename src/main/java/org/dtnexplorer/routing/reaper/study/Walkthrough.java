package org.dtnexplorer.routing.reaper.study;

import java.util.List;
import org.dtnexplorer.routing.StateView;

/**
 * The recorded steps of one run of an algorithm.
 *
 * @param subject identifies the input, so that walk-throughs of different inputs can be told apart
 * @param code the algorithm's pseudocode, one string per line
 */
public record Walkthrough(String subject, List<String> code, List<Stage> stages) {
    /** The grids after one step, an explanation, and the index of the pseudocode line (-1 for none). */
    public record Stage(String sentence, int line, List<StateView.Grid> grids) {}

    /** A walk-through that shows only the reason why it has no steps. */
    public static Walkthrough empty(List<String> code, String reason) {
        return new Walkthrough(reason, code, List.of(new Stage(reason, -1, List.of())));
    }
}
