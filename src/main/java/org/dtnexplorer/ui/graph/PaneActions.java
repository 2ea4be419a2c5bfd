package org.dtnexplorer.ui.graph;

import org.dtnexplorer.sim.Breakdown;
import org.dtnexplorer.ui.model.Form;

/** What a pane's buttons need of the window. */
public interface PaneActions {
    void openForm(Form form);

    /** Asks where, and writes a fork as a scenario. */
    void save(int pane);

    void inspectBreakdown(int pane, Breakdown breakdown);
}
