package org.dtnexplorer.ui.graph;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.dtnexplorer.sim.RouterFailure;
import org.dtnexplorer.ui.forms.Form;

/** What a pane's buttons do. Each number is the index of the pane. */
public record PaneActions(
        ForkMenu forkMenu,
        Consumer<Form> openForm,
        IntConsumer saveFork,
        IntConsumer remove,
        ObjIntConsumer<RouterFailure> inspect) {}
