package org.dtnexplorer.ui.model;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.playback.Entrant;
import org.dtnexplorer.playback.ForkDescriptions;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.playback.Target;
import org.dtnexplorer.scenario.Protocols;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;

/**
 * The scenario being edited, with undo and redo. The panes run it whenever it is valid. Changes made elsewhere in the
 * window can be undone too.
 */
public final class Editing {
    private final ReadOnlyObjectWrapper<Draft> draft;
    private final ReadOnlyObjectWrapper<Optional<Throwable>> problem = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Deque<ScenarioDocument> undone = new ArrayDeque<>();
    private final Deque<ScenarioDocument> earlier = new ArrayDeque<>();
    private final Set<String> savedForks = new HashSet<>();
    private final Explorer explorer;
    private final Jobs.Job saving;
    private ScenarioDocument saved;
    private Optional<Path> file = Optional.empty();

    /** {@code file} is where Save writes without asking. */
    public record Draft(
            ScenarioDocument document, Optional<Path> file, boolean isChanged, boolean canUndo, boolean canRedo) {}

    public Editing(Explorer explorer) {
        this.explorer = explorer;
        saving = explorer.jobs.create();
        saved = explorer.scenario().document();
        draft = new ReadOnlyObjectWrapper<>(new Draft(saved, file, false, false, false));
        explorer.opened()
                .subscribe((before, opened) ->
                        follow(before.scenario().document(), opened.scenario().document()));
    }

    public ReadOnlyObjectProperty<Draft> draft() {
        return draft.getReadOnlyProperty();
    }

    public ScenarioDocument document() {
        return draft.get().document();
    }

    /** Why the draft cannot be run. */
    public ReadOnlyObjectProperty<Optional<Throwable>> problem() {
        return problem.getReadOnlyProperty();
    }

    /** The error, if it is caused by invalid input in the draft. */
    public Optional<InputException> mistake() {
        return problem.get().filter(InputException.class::isInstance).map(InputException.class::cast);
    }

    private void follow(ScenarioDocument before, ScenarioDocument running) {
        if (explorer.isFresh()) {
            earlier.clear();
            undone.clear();
            savedForks.clear();
            saved = running;
            file = Optional.empty();
        } else if (before.equals(running)) {
            // Only a fork has changed.
            return;
        } else if (!running.saysTheSameAs(document())) {
            remember();
        }
        problem.set(Optional.empty());
        publish(running);
    }

    /** Sets the file that Save writes to. */
    public void keptIn(Path home) {
        file = Optional.of(home);
        publish(document());
    }

    public void edit(UnaryOperator<ScenarioDocument> change) {
        ScenarioDocument next = change.apply(document());
        if (!next.saysTheSameAs(document())) {
            remember();
            run(next);
        }
    }

    private void remember() {
        earlier.push(document());
        undone.clear();
    }

    public void undo() {
        shift(earlier, undone);
    }

    public void redo() {
        shift(undone, earlier);
    }

    private void shift(Deque<ScenarioDocument> from, Deque<ScenarioDocument> to) {
        if (!from.isEmpty()) {
            to.push(document());
            run(from.pop());
        }
    }

    private void run(ScenarioDocument next) {
        publish(next);
        Protocols known = explorer.protocols.get();
        explorer.change(
                Target.SCENARIO, any -> next.knowing(known), () -> {}, failure -> problem.set(Optional.of(failure)));
    }

    private void publish(ScenarioDocument document) {
        draft.set(new Draft(document, file, !document.saysTheSameAs(saved), !earlier.isEmpty(), !undone.isEmpty()));
    }

    /** The labels of the forks with unsaved changes. */
    public List<String> unsavedForks() {
        return explorer.opened().get().panes().stream()
                .filter(pane -> pane.isFork()
                        && !savedForks.contains(pane.scenario().document().essence()))
                .map(pane -> pane.contender().label())
                .toList();
    }

    /** Saves the draft with the current view. An invalid draft is refused, since it would not open again. */
    public void save(Path target, Runnable onSaved) {
        ScenarioDocument written = document();
        Scenario running = explorer.scenario();
        write(() -> checked(running, written, target), UnaryOperator.identity(), target, () -> {
            saved = written;
            keptIn(target);
            onSaved.run();
        });
    }

    private static Scenario checked(Scenario running, ScenarioDocument draft, Path target) {
        try {
            return running.changedTo(draft.withoutSelection());
        } catch (InputException mistake) {
            throw InputException.inFile(
                    target.toString(), "not saved, since it would not open again. " + textOf(mistake));
        }
    }

    /** Leaves out the file name, since a draft may not have one yet. */
    public static String textOf(InputException mistake) {
        return mistake.key()
                .map(key -> "At " + key + ": " + mistake.problem() + ".")
                .orElse(String.valueOf(mistake.getMessage()));
    }

    public void saveFork(int pane, Path target) {
        Opened opened = explorer.opened().get();
        Entrant fork = opened.panes().get(pane);
        String description =
                "A fork of \"" + opened.scenario().title() + "\". " + ForkDescriptions.describe(fork, opened);
        write(
                fork::scenario,
                document -> document.withText("description", description),
                target,
                () -> savedForks.add(fork.scenario().document().essence()));
    }

    private void write(
            Supplier<Scenario> scenario, UnaryOperator<ScenarioDocument> finish, Path target, Runnable onSaved) {
        Scenario.View view = explorer.view();
        List<String> names = explorer.scenario().trace().names();
        saving.start(
                "Saving",
                () -> {
                    Scenario checked = scenario.get();
                    finish.apply(checked.showing(
                                    checked.trace().names().equals(names)
                                            ? view
                                            : view.startingAt(view.at(), OptionalInt.empty())))
                            .save(target);
                    return target;
                },
                written -> {
                    explorer.debugging.stops.say("Saved as " + written.getFileName() + ".");
                    explorer.lastFile.set(Optional.of(written));
                    onSaved.run();
                });
    }
}
