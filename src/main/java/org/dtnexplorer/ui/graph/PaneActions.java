package org.dtnexplorer.ui.graph;

import org.dtnexplorer.sim.RouterFailure;
import org.dtnexplorer.ui.forms.Form;

/** The window actions that a pane's buttons call. */
public interface PaneActions {
    void openForm(Form form);

    /** Asks for a file name, and saves a fork as a scenario. */
    void save(int pane);

    void inspectBreakdown(int pane, RouterFailure failure);
}
