package org.dtnexplorer.ui.graph;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.dtnexplorer.playback.EditTarget;
import org.dtnexplorer.scenario.FaultType;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.forms.ForkForms;
import org.dtnexplorer.ui.forms.Form;
import org.dtnexplorer.ui.model.Explorer;

/** The "What if" menu, whose items fork a pane's run. */
public final class ForkMenu {
    private ForkMenu() {}

    public static List<MenuItem> items(Explorer explorer, IntSupplier pane, PaneActions actions) {
        Function<IntFunction<Form>, Runnable> formAction = form -> () -> {
            explorer.playback.playing.set(false);
            actions.openForm(form.apply(pane.getAsInt()));
        };
        Function<FaultType, MenuItem> fault = type -> Controls.menuItem(
                type.title() + "…",
                formAction.apply(at -> ForkForms.injectFault(
                        explorer.comparison().get(), explorer.selection, explorer.playback.now(), at, type)));
        List<MenuItem> items = new ArrayList<>(List.of(
                Controls.menuItem(
                        "Send a packet…",
                        formAction.apply(at -> ForkForms.sendPacket(
                                explorer.comparison().get(), explorer.selection, explorer.playback.now(), at))),
                Controls.menuItem(
                        "Cut a contact…",
                        formAction.apply(at -> ForkForms.cutContact(
                                explorer.comparison().get(), explorer.selection, explorer.playback.now(), at))),
                fault.apply(FaultType.REMOVE),
                new SeparatorMenuItem()));
        EnumSet.complementOf(EnumSet.of(FaultType.REMOVE)).forEach(type -> items.add(fault.apply(type)));
        items.add(new SeparatorMenuItem());
        items.add(Controls.menuItem(
                "Fork with no change",
                () -> explorer.change(new EditTarget(pane.getAsInt(), true), UnaryOperator.identity())));
        return items;
    }
}
