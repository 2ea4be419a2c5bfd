package org.dtnexplorer.ui.graph;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.EditTarget;
import org.dtnexplorer.scenario.FaultType;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.forms.ForkForms;
import org.dtnexplorer.ui.forms.Form;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.ui.model.ScenarioChanger;
import org.dtnexplorer.ui.model.Selection;

/** The "What if" menu, whose items fork a pane's run. */
public record ForkMenu(
        CurrentComparison current,
        Selection selection,
        PlaybackViewModel playback,
        ScenarioChanger changer,
        Consumer<Form> openForm) {
    private interface FormFactory {
        Form create(Comparison comparison, Selection selection, long now, int pane);
    }

    public MenuItem[] items(IntSupplier pane) {
        List<MenuItem> items = new ArrayList<>();
        items.add(formItem("Send a packet…", pane, ForkForms::sendPacket));
        items.add(formItem("Cut a contact…", pane, ForkForms::cutContact));
        items.add(faultItem(FaultType.REMOVE, pane));
        items.add(new SeparatorMenuItem());
        EnumSet.complementOf(EnumSet.of(FaultType.REMOVE)).forEach(type -> items.add(faultItem(type, pane)));
        items.add(new SeparatorMenuItem());
        items.add(Controls.menuItem(
                "Fork with no change",
                () -> changer.change(new EditTarget(pane.getAsInt(), true), UnaryOperator.identity())));
        return items.toArray(MenuItem[]::new);
    }

    private MenuItem faultItem(FaultType type, IntSupplier pane) {
        return formItem(
                type.title() + "…",
                pane,
                (comparison, selected, now, at) -> ForkForms.injectFault(comparison, selected, now, at, type));
    }

    private MenuItem formItem(String text, IntSupplier pane, FormFactory form) {
        return Controls.menuItem(text, () -> {
            playback.pause();
            openForm.accept(form.create(current.comparison(), selection, playback.now(), pane.getAsInt()));
        });
    }
}
