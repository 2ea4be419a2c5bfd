package org.dtnexplorer.ui.model;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.playback.ComparedRun;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.EditTarget;
import org.dtnexplorer.playback.ForkDescriptions;
import org.dtnexplorer.scenario.ProtocolRegistry;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;

/**
 * The scenario being edited, with undo and redo. The panes run it whenever it is valid. Changes made elsewhere in the
 * window can be undone too.
 */
public final class EditorViewModel {
    private final ReadOnlyObjectWrapper<Draft> draft;
    private final ReadOnlyObjectWrapper<Optional<Throwable>> error = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Path>> lastFile = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Deque<ScenarioDocument> redoStack = new ArrayDeque<>();
    private final Deque<ScenarioDocument> undoStack = new ArrayDeque<>();
    private final Set<String> savedForks = new HashSet<>();
    private final CurrentComparison current;
    private final ScenarioChanger changer;
    private final StatusLine status;
    private final Jobs jobs;
    private final Jobs.Job saveJob;

    /** The document as opened or saved, and what was only tried out from it. None of them needs saving. */
    private final List<ScenarioDocument> unmodified = new ArrayList<>();

    private Optional<Path> file = Optional.empty();

    /** {@code file} is where Save writes without asking. */
    public record Draft(
            ScenarioDocument document, Optional<Path> file, boolean isModified, boolean canUndo, boolean canRedo) {}

    EditorViewModel(CurrentComparison current, ScenarioChanger changer, StatusLine status, Jobs jobs) {
        this.current = current;
        this.changer = changer;
        this.status = status;
        this.jobs = jobs;
        saveJob = jobs.create();
        markSaved(current.scenario().document());
        draft = new ReadOnlyObjectWrapper<>(new Draft(current.scenario().document(), file, false, false, false));
        current.onReplaced((before, comparison) ->
                syncWith(before.scenario().document(), comparison.scenario().document()));
    }

    public ReadOnlyObjectProperty<Draft> draft() {
        return draft.getReadOnlyProperty();
    }

    public ScenarioDocument document() {
        return draft.get().document();
    }

    /** Why the draft cannot be run. */
    public ReadOnlyObjectProperty<Optional<Throwable>> error() {
        return error.getReadOnlyProperty();
    }

    /** The error, if it is caused by invalid input in the draft. */
    public Optional<InputException> inputError() {
        return error.get().filter(InputException.class::isInstance).map(InputException.class::cast);
    }

    private void syncWith(ScenarioDocument before, ScenarioDocument running) {
        if (current.isNewlyOpened()) {
            undoStack.clear();
            redoStack.clear();
            savedForks.clear();
            markSaved(running);
            file = Optional.empty();
        } else if (before.equals(running)) {
            // Only a fork has changed.
            return;
        } else if (!running.equalsIgnoringView(document())) {
            pushUndo();
        }
        error.set(Optional.empty());
        publish(running);
    }

    /** The file that was opened or saved last. */
    public ReadOnlyObjectProperty<Optional<Path>> lastFile() {
        return lastFile.getReadOnlyProperty();
    }

    public void setLastFile(Path path) {
        lastFile.set(Optional.of(path));
    }

    /** Sets the file that Save writes to. */
    public void setFile(Path path) {
        file = Optional.of(path);
        publish(document());
    }

    public void edit(UnaryOperator<ScenarioDocument> change) {
        ScenarioDocument next = change.apply(document());
        if (!next.equalsIgnoringView(document())) {
            pushUndo();
            run(next);
        }
    }

    /**
     * Like an edit of the running scenario, but it does not by itself need saving.
     *
     * @param joinsLastStep whether undo takes it back together with the previous change
     */
    void tryOut(UnaryOperator<ScenarioDocument> change, boolean joinsLastStep) {
        ScenarioDocument from = error.get().isPresent() ? current.scenario().document() : document();
        ScenarioDocument next = change.apply(from);
        if (!next.equalsIgnoringView(document())) {
            if (!isModified(from) && isModified(next)) {
                unmodified.add(next);
            }
            if (!joinsLastStep) {
                pushUndo();
            }
            run(next);
        }
    }

    private void markSaved(ScenarioDocument document) {
        unmodified.clear();
        unmodified.add(document);
    }

    private boolean isModified(ScenarioDocument document) {
        return unmodified.stream().noneMatch(document::equalsIgnoringView);
    }

    private void pushUndo() {
        undoStack.push(document());
        redoStack.clear();
    }

    public void undo() {
        restore(undoStack, redoStack);
    }

    public void redo() {
        restore(redoStack, undoStack);
    }

    private void restore(Deque<ScenarioDocument> from, Deque<ScenarioDocument> to) {
        if (!from.isEmpty()) {
            to.push(document());
            run(from.pop());
        }
    }

    private void run(ScenarioDocument next) {
        publish(next);
        ProtocolRegistry known = current.protocols().get();
        Consumer<Throwable> onError = failure -> error.set(Optional.of(failure));
        changer.change(EditTarget.SCENARIO, any -> next.withKnownProtocols(known), () -> {}, onError);
    }

    private void publish(ScenarioDocument document) {
        draft.set(new Draft(document, file, isModified(document), !undoStack.isEmpty(), !redoStack.isEmpty()));
    }

    /** The labels of the forks with unsaved changes. */
    public List<String> unsavedForks() {
        return current.comparison().panes().stream()
                .filter(pane -> pane.isFork()
                        && !savedForks.contains(pane.scenario().document().canonicalText()))
                .map(pane -> pane.protocol().label())
                .toList();
    }

    /** Saves the draft with the current view. An invalid draft is refused, since it would not open again. */
    public void save(Path target, Runnable onSaved) {
        ScenarioDocument written = document();
        Scenario running = current.scenario();
        write(saveJob, () -> validate(running, written, target), UnaryOperator.identity(), target, () -> {
            markSaved(written);
            setFile(target);
            onSaved.run();
        });
    }

    private static Scenario validate(Scenario running, ScenarioDocument draft, Path target) {
        try {
            return running.reload(draft.withoutSelection());
        } catch (InputException mistake) {
            throw InputException.inFile(
                    target.toString(), "not saved, since it would not open again. " + errorText(mistake));
        }
    }

    /** Leaves out the file name, since a draft may not have one yet. */
    public static String errorText(InputException mistake) {
        return mistake.key()
                .map(key -> "At " + key + ": " + mistake.problem() + ".")
                .orElse(String.valueOf(mistake.getMessage()));
    }

    public void saveFork(int pane, Path target) {
        Comparison comparison = current.comparison();
        ComparedRun fork = comparison.panes().get(pane);
        String description =
                "A fork of \"" + comparison.scenario().title() + "\". " + ForkDescriptions.describe(fork, comparison);
        // A job of its own, so that no other save cancels it.
        write(
                jobs.create(),
                fork::scenario,
                document -> document.withText("description", description),
                target,
                () -> savedForks.add(fork.scenario().document().canonicalText()));
    }

    private void write(
            Jobs.Job job,
            Supplier<Scenario> scenario,
            UnaryOperator<ScenarioDocument> finish,
            Path target,
            Runnable onSaved) {
        Scenario.View view = changer.view();
        List<String> names = current.scenario().trace().names();
        job.start(
                "Saving",
                () -> {
                    Scenario checked = scenario.get();
                    boolean sameNodes = checked.trace().names().equals(names);
                    Scenario.View kept = sameNodes ? view : view.startingAt(view.at(), OptionalInt.empty());
                    finish.apply(checked.documentWithView(kept)).save(target);
                    return target;
                },
                written -> {
                    status.show("Saved as " + written.getFileName() + ".");
                    setLastFile(written);
                    onSaved.run();
                });
    }
}
