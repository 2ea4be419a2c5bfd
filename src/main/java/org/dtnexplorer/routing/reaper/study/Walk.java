package org.dtnexplorer.routing.reaper.study;

import java.util.List;
import org.dtnexplorer.routing.StateView;

/**
 * An algorithm's run, to be stepped through.
 *
 * @param subject differs between runs that are not about the same thing
 * @param code the algorithm, a line at a time
 */
public record Walk(String subject, List<String> code, List<Stage> stages) {
    /** The grids after one step, with a sentence about it and its line of the code, or -1. */
    public record Stage(String sentence, int line, List<StateView.Grid> grids) {}

    /** A walk with nothing to show but the reason why. */
    public static Walk none(List<String> code, String reason) {
        return new Walk(reason, code, List.of(new Stage(reason, -1, List.of())));
    }
}
