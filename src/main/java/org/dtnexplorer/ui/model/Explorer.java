package org.dtnexplorer.ui.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.dtnexplorer.graphics.Theme;
import org.dtnexplorer.playback.ComparedRun;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.EditTarget;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.playback.Speeds;
import org.dtnexplorer.render.Camera;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.scenario.Bookmark;
import org.dtnexplorer.scenario.ProtocolChoice;
import org.dtnexplorer.scenario.ProtocolRegistry;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.StudyTopic;

/** The root view model: holds the open scenario and applies changes to it in the background. */
public final class Explorer implements AutoCloseable {
    public final Selection selection = new Selection();
    public final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.WHOLE);
    /** Sorted by time. */
    public final ObservableList<Bookmark> bookmarks = FXCollections.observableArrayList();

    public final ObjectProperty<Workspace> workspace = new SimpleObjectProperty<>(Workspace.EXPLORE);

    /** The known protocols: those that can be added to a pane or named in a file. */
    public final ObjectProperty<ProtocolRegistry> protocols = new SimpleObjectProperty<>(ProtocolRegistry.BUILT_IN);

    public final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    public final BooleanProperty presenting = new SimpleBooleanProperty();

    /** The file that was opened or saved last. */
    public final ObjectProperty<Optional<Path>> lastFile = new SimpleObjectProperty<>(Optional.empty());

    public final ScenarioOpener opener;
    public final EditorViewModel editor;
    public final LessonViewModel lessons;
    public final Jobs jobs;
    public final PlaybackViewModel playback;
    public final StudyViewModel study;
    public final DebuggerViewModel debugger;

    private final Consumer<Throwable> onFailure;
    private final ReadOnlyObjectWrapper<Comparison> comparison;
    private final Jobs.Job loadJob;

    private boolean newlyOpened;
    /** {@code onFailure} is called on the UI thread when something cannot be opened or run. */
    public Explorer(Comparison first, Scenario.View view, Executor uiThread, Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
        protocols.set(first.scenario().document().protocols());
        jobs = new Jobs(uiThread, onFailure);
        loadJob = jobs.create();

        comparison = new ReadOnlyObjectWrapper<>(first);
        playback = new PlaybackViewModel(uiThread, selection, onFailure);
        study = new StudyViewModel(this);
        debugger = new DebuggerViewModel(this);
        opener = new ScenarioOpener(this, loadJob);
        editor = new EditorViewModel(this);
        lessons = new LessonViewModel(this);
        showNew(first, view);
    }

    public ReadOnlyObjectProperty<Comparison> comparison() {
        return comparison.getReadOnlyProperty();
    }

    public Scenario scenario() {
        return comparison.get().scenario();
    }

    /** True if the current scenario was opened, false if it is an edit of the previous one. */
    public boolean isNewlyOpened() {
        return newlyOpened;
    }

    /** Calls back now, and again for each scenario that is opened or changed. */
    public void onOpened(Consumer<Comparison> action) {
        comparison.subscribe(action);
    }

    /** Calls back for each snapshot. A snapshot always belongs to the open scenario. */
    public void onSnapshot(Consumer<Snapshot> action) {
        // Also fires for a snapshot equal to the last one, because pausing changes how it is drawn.
        Runnable show = () -> playback.snapshot().get().ifPresent(action);
        playback.snapshot().subscribe(show);
        show.run();
    }

    /** Like {@link #onSnapshot}, but skips the intermediate snapshots of a long seek. */
    public void onFinalSnapshot(Consumer<Snapshot> action) {
        onSnapshot(snapshot -> {
            if (playback.progress().get() >= 1) {
                action.accept(snapshot);
            }
        });
    }

    /** Applies an edit and reruns to the current time. If the edit is invalid, nothing changes. */
    public void change(
            EditTarget target, UnaryOperator<ScenarioDocument> edit, Runnable onDone, Consumer<Throwable> onError) {
        Comparison before = comparison.get();
        ProtocolRegistry known = protocols.get();
        loadJob.start(
                "Applying the change",
                () -> before.withEdit(
                        target,
                        document ->
                                edit.apply(document.withKnownProtocols(known)).withoutSelection()),
                next -> {
                    replaceWith(next);
                    if (target.createsFork()) {
                        selection.pane.set(next.panes().size() - 1);
                    }
                    onDone.run();
                },
                onError);
    }

    public void change(EditTarget target, UnaryOperator<ScenarioDocument> edit) {
        change(target, edit, () -> {}, onFailure);
    }

    /** The current time, selection and bookmarks. */
    public Scenario.View view() {
        return new Scenario.View(
                playback.targetTime(),
                selection.node.get(),
                study.topic.get(),
                selection.packet.get(),
                List.copyOf(bookmarks));
    }

    public void addProtocol(Protocol protocol) {
        ProtocolChoice choice = scenario().defaultChoice(protocol);
        changeProtocols(choices -> choices.add(choice));
    }

    public void removeProtocol(int pane) {
        ComparedRun run = comparison.get().panes().get(pane);
        if (run.isFork()) {
            replaceWith(comparison.get().without(run));
        } else {
            changeProtocols(choices -> choices.remove(pane));
        }
    }

    private void changeProtocols(Consumer<List<ProtocolChoice>> edit) {
        List<ProtocolChoice> choices = new ArrayList<>(scenario().choices());
        edit.accept(choices);
        change(EditTarget.SCENARIO, document -> document.withProtocols(choices));
    }

    private void replaceWith(Comparison next) {
        boolean playing = playback.playing.get();
        long at = playback.targetTime();
        playback.close();
        newlyOpened = false;
        if (!next.scenario().trace().names().equals(scenario().trace().names())) {
            selection.clear();
        }
        selection.packet.set(selection
                .packet
                .get()
                .filter(packet -> next.histories().stream()
                        .anyMatch(history ->
                                history.world().traffic().findMatching(packet).isPresent())));
        Optional<StudyTopic> topic = study.topic.get();
        if (selection.pane.get() >= next.protocols().size()) {
            // An open study keeps its pane selected, so close it before that pane is removed.
            study.topic.set(Optional.empty());
            selection.pane.set(next.protocols().size() - 1);
        }
        comparison.set(next);
        study.topic.set(topic);
        playback.start(next, at);
        playback.playing.set(playing);
    }

    void showNew(Comparison next, Scenario.View view) {
        playback.close();
        study.topic.set(Optional.empty());
        selection.clear();
        selection.pane.set(0);
        camera.set(Camera.WHOLE);
        newlyOpened = true;
        bookmarks.setAll(view.bookmarks().stream()
                .sorted(Comparator.comparingLong(Bookmark::at))
                .toList());
        comparison.set(next);
        selection.node.set(view.node());
        selection.packet.set(view.packet());
        study.slotBudget.set(next.scenario().framing().slots() / 3);
        study.topic.set(view.study());
        playback.speed.set(Speeds.indexUpTo(Speeds.defaultRate(next.scenario())));
        playback.start(next, view.at());
    }

    public void cancelLoading() {
        loadJob.cancel();
    }

    @Override
    public void close() {
        jobs.close();
        playback.close();
    }
}
