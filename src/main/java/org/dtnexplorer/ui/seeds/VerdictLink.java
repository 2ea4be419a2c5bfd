package org.dtnexplorer.ui.seeds;

import java.util.Optional;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Tooltip;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.DockTab;
import org.dtnexplorer.ui.model.DockViewModel;
import org.dtnexplorer.ui.model.SeedsViewModel;
import org.dtnexplorer.ui.model.ViewState;

/** The verdict in one sentence. It opens the Seeds tab, and starts the runs if they are waiting. */
public final class VerdictLink extends Hyperlink {
    public VerdictLink(SeedsViewModel seeds, DockViewModel dock, ViewState viewState) {
        setId("verdict");
        setWrapText(true);
        setMnemonicParsing(false);
        Tooltip whole = Controls.tooltip("");
        setTooltip(whole);
        seeds.state().subscribe(state -> {
            setText(state.brief() + "\u00a0›");
            whole.setText(state.text());
        });
        setOnAction(event -> {
            setVisited(false);
            // A presentation has no dock.
            viewState.setPresenting(false);
            dock.showTab(Optional.of(DockTab.SEEDS));
            if (seeds.state().get().verdict().isEmpty()) {
                seeds.start();
            }
        });
    }
}
