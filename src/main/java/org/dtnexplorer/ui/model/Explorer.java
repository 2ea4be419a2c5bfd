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
import org.dtnexplorer.playback.Entrant;
import org.dtnexplorer.playback.Moment;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.playback.Speeds;
import org.dtnexplorer.playback.Target;
import org.dtnexplorer.render.Camera;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.scenario.Bookmark;
import org.dtnexplorer.scenario.ProtocolChoice;
import org.dtnexplorer.scenario.Protocols;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.Topic;

/** The root view model: holds the open scenario and applies changes to it in the background. */
public final class Explorer implements AutoCloseable {
    public final Selection selection = new Selection();
    public final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.WHOLE);
    /** Sorted by time. */
    public final ObservableList<Bookmark> bookmarks = FXCollections.observableArrayList();

    public final ObjectProperty<Workspace> workspace = new SimpleObjectProperty<>(Workspace.EXPLORE);

    /** The known protocols: those that can be added to a pane or named in a file. */
    public final ObjectProperty<Protocols> protocols = new SimpleObjectProperty<>(Protocols.BUILT_IN);

    public final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    public final BooleanProperty presenting = new SimpleBooleanProperty();

    /** The file that was opened or saved last. */
    public final ObjectProperty<Optional<Path>> lastFile = new SimpleObjectProperty<>(Optional.empty());

    public final Opener opener;
    public final Editing editing;
    public final Teaching teaching;
    public final Jobs jobs;
    public final Playback playback;
    public final Studying studying;
    public final Debugging debugging;

    private final Consumer<Throwable> onFailure;
    private final ReadOnlyObjectWrapper<Opened> opened;
    private final Jobs.Job loading;

    private boolean fresh;
    /** {@code onFailure} is called on the UI thread when something cannot be opened or run. */
    public Explorer(Opened first, Scenario.View view, Executor uiThread, Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
        protocols.set(first.scenario().document().protocols());
        jobs = new Jobs(uiThread, onFailure);
        loading = jobs.create();

        opened = new ReadOnlyObjectWrapper<>(first);
        playback = new Playback(uiThread, selection, onFailure);
        studying = new Studying(this);
        debugging = new Debugging(this);
        opener = new Opener(this, loading);
        editing = new Editing(this);
        teaching = new Teaching(this);
        showAfresh(first, view);
    }

    public ReadOnlyObjectProperty<Opened> opened() {
        return opened.getReadOnlyProperty();
    }

    public Scenario scenario() {
        return opened.get().scenario();
    }

    /** True if the current scenario was opened, false if it is an edit of the previous one. */
    public boolean isFresh() {
        return fresh;
    }

    /** Calls back now, and again for each scenario that is opened or changed. */
    public void onOpened(Consumer<Opened> action) {
        opened.subscribe(action);
    }

    /** Calls back for each snapshot. A snapshot always belongs to the open scenario. */
    public void onMoment(Consumer<Moment> action) {
        // Also fires for a snapshot equal to the last one, because pausing changes how it is drawn.
        Runnable show = () -> playback.moment().get().ifPresent(action);
        playback.moment().subscribe(show);
        show.run();
    }

    /** Like {@link #onMoment}, but skips the intermediate snapshots of a long seek. */
    public void onArrival(Consumer<Moment> action) {
        onMoment(moment -> {
            if (playback.progress().get() >= 1) {
                action.accept(moment);
            }
        });
    }

    /** Applies an edit and reruns to the current time. If the edit is invalid, nothing changes. */
    public void change(
            Target target, UnaryOperator<ScenarioDocument> edit, Runnable onDone, Consumer<Throwable> onRefused) {
        Opened before = opened.get();
        Protocols known = protocols.get();
        loading.start(
                "Applying the change",
                () -> before.changed(
                        target, document -> edit.apply(document.knowing(known)).withoutSelection()),
                next -> {
                    replaceWith(next);
                    if (target.forks()) {
                        selection.pane.set(next.panes().size() - 1);
                    }
                    onDone.run();
                },
                onRefused);
    }

    public void change(Target target, UnaryOperator<ScenarioDocument> edit) {
        change(target, edit, () -> {}, onFailure);
    }

    /** The current time, selection and bookmarks. */
    public Scenario.View view() {
        return new Scenario.View(
                playback.wanted(),
                selection.node.get(),
                studying.topic.get(),
                selection.packet.get(),
                List.copyOf(bookmarks));
    }

    public void addProtocol(Protocol protocol) {
        ProtocolChoice choice = scenario().choose(protocol);
        changeProtocols(choices -> choices.add(choice));
    }

    public void removeProtocol(int pane) {
        Entrant entrant = opened.get().panes().get(pane);
        if (entrant.isFork()) {
            replaceWith(opened.get().without(entrant));
        } else {
            changeProtocols(choices -> choices.remove(pane));
        }
    }

    private void changeProtocols(Consumer<List<ProtocolChoice>> edit) {
        List<ProtocolChoice> choices = new ArrayList<>(scenario().choices());
        edit.accept(choices);
        change(Target.SCENARIO, document -> document.withProtocols(choices));
    }

    private void replaceWith(Opened next) {
        boolean playing = playback.playing.get();
        long at = playback.wanted();
        playback.close();
        fresh = false;
        if (!next.scenario().trace().names().equals(scenario().trace().names())) {
            selection.clear();
        }
        selection.packet.set(selection
                .packet
                .get()
                .filter(packet -> next.lanes().stream()
                        .anyMatch(lane ->
                                lane.world().traffic().counterpart(packet).isPresent())));
        Optional<Topic> topic = studying.topic.get();
        if (selection.pane.get() >= next.shown().size()) {
            // An open study keeps its pane selected, so close it before that pane is removed.
            studying.topic.set(Optional.empty());
            selection.pane.set(next.shown().size() - 1);
        }
        opened.set(next);
        studying.topic.set(topic);
        playback.start(next, at);
        playback.playing.set(playing);
    }

    void showAfresh(Opened next, Scenario.View view) {
        playback.close();
        studying.topic.set(Optional.empty());
        selection.clear();
        selection.pane.set(0);
        camera.set(Camera.WHOLE);
        fresh = true;
        bookmarks.setAll(view.bookmarks().stream()
                .sorted(Comparator.comparingLong(Bookmark::at))
                .toList());
        opened.set(next);
        selection.node.set(view.node());
        selection.packet.set(view.packet());
        studying.budget.set(next.scenario().framing().slots() / 3);
        studying.topic.set(view.study());
        playback.speed.set(Speeds.indexUpTo(Speeds.defaultRate(next.scenario())));
        playback.start(next, view.at());
    }

    public void cancelLoading() {
        loading.cancel();
    }

    @Override
    public void close() {
        jobs.close();
        playback.close();
    }
}
