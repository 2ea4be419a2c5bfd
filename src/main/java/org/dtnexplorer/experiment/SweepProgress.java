package org.dtnexplorer.experiment;

import java.util.OptionalLong;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** The time left is estimated from the runs done since this sweep was started or resumed. */
public record SweepProgress(int done, int total, OptionalLong timeLeft) {
    public String text() {
        return Numbers.grouped(done) + " of " + Numbers.count(total, "run")
                + (timeLeft.isPresent() && done < total
                        ? ", about "
                                + Times.formatRounded(Math.max(1, timeLeft.getAsLong() / Times.SECOND) * Times.SECOND)
                                + " left"
                        : "");
    }
}
