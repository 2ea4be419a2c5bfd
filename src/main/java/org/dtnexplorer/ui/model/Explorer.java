package org.dtnexplorer.ui.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.dtnexplorer.replay.Moment;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.scenario.ProtocolChoice;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.Topic;
import org.jspecify.annotations.Nullable;

/** The window's state: the open scenario, and how it is replaced or changed in the background. */
public final class Explorer implements AutoCloseable {
    public static final int MAX_PANES = 4;

    public final Selection selection = new Selection();
    public final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.WHOLE);
    public final Playback playback;
    public final Studying studying;

    private final Executor uiThread;
    private final Consumer<Throwable> onFailure;
    private final ReadOnlyObjectWrapper<Opened> opened;
    private final ReadOnlyStringWrapper loading = new ReadOnlyStringWrapper("");
    private @Nullable Thread loader;

    /** {@code onFailure} hears, on the window's thread, of what could not be opened or run. */
    public Explorer(Opened first, Scenario.View view, Executor uiThread, Consumer<Throwable> onFailure) {
        this.uiThread = uiThread;
        this.onFailure = onFailure;
        opened = new ReadOnlyObjectWrapper<>(first);
        playback = new Playback(uiThread, selection, onFailure);
        studying = new Studying(this);
        showAfresh(first, view);
    }

    public ReadOnlyObjectProperty<Opened> opened() {
        return opened.getReadOnlyProperty();
    }

    public Scenario scenario() {
        return opened.get().scenario();
    }

    /** What is being loaded; empty if nothing is. */
    public ReadOnlyStringProperty loading() {
        return loading.getReadOnlyProperty();
    }

    /** Calls back now, and again for each scenario that is opened or changed. */
    public void onOpened(Consumer<Opened> action) {
        opened.subscribe(action);
    }

    /** Calls back for each moment, which always belongs to the scenario that is open. */
    public void onMoment(Consumer<Moment> action) {
        // Also for one that equals the last: pausing changes how it is drawn.
        Runnable show = () -> playback.moment().get().ifPresent(action);
        playback.moment().subscribe(show);
        show.run();
    }

    /** As {@link #onMoment}, but not for moments on the way to a far one, whose changes the user would never see. */
    public void onArrival(Consumer<Moment> action) {
        onMoment(moment -> {
            if (playback.progress().get() >= 1) {
                action.accept(moment);
            }
        });
    }

    public void open(Path file) {
        open(String.valueOf(file.getFileName()), () -> ScenarioDocument.open(file));
    }

    public void open(Sample sample) {
        open(sample.label(), sample::document);
    }

    private void open(String name, Supplier<ScenarioDocument> document) {
        inBackground(
                "Opening " + name,
                () -> Opened.of(Scenario.load(document.get())),
                next -> showAfresh(next, next.scenario().view()),
                onFailure);
    }

    /** Runs the scenario anew with a change, at the same moment. A change that is refused leaves all as it was. */
    public void change(UnaryOperator<ScenarioDocument> edit, Runnable onDone, Consumer<Throwable> onRefused) {
        Opened before = opened.get();
        Supplier<Opened> work = () -> {
            Scenario changed =
                    before.scenario().changedTo(edit.apply(before.scenario().document()));
            return changed.trace().equals(before.scenario().trace())
                    ? Opened.of(changed, before.placement())
                    : Opened.of(changed);
        };
        inBackground(
                "Applying the change",
                work,
                next -> {
                    boolean playing = playback.playing.get();
                    long at = playback.wanted();
                    playback.close();
                    selection.packet.set(Optional.empty());
                    replaceWith(next);
                    playback.start(next.scenario(), at);
                    playback.playing.set(playing);
                    onDone.run();
                },
                onRefused);
    }

    public void change(UnaryOperator<ScenarioDocument> edit) {
        change(edit, () -> {}, onFailure);
    }

    public void addProtocol(Protocol protocol) {
        ProtocolChoice choice = scenario().defaults().choose(protocol);
        changeProtocols(choices -> choices.add(choice));
    }

    public void removeProtocol(int pane) {
        changeProtocols(choices -> choices.remove(pane));
    }

    private void changeProtocols(Consumer<List<ProtocolChoice>> edit) {
        List<ProtocolChoice> choices = new ArrayList<>(scenario().choices());
        edit.accept(choices);
        change(document -> document.withProtocols(choices));
    }

    private void replaceWith(Opened next) {
        Optional<Topic> topic = studying.topic.get();
        if (selection.pane.get() >= next.shown().size()) {
            // Studying holds on to its pane, so it must let go of one that is about to vanish.
            studying.topic.set(Optional.empty());
            selection.pane.set(next.shown().size() - 1);
        }
        opened.set(next);
        studying.topic.set(topic);
    }

    private void showAfresh(Opened next, Scenario.View view) {
        playback.close();
        studying.topic.set(Optional.empty());
        selection.clear();
        selection.pane.set(0);
        camera.set(Camera.WHOLE);
        opened.set(next);
        selection.node.set(view.node());
        studying.budget.set(next.scenario().framing().slots() / 3);
        studying.topic.set(view.study());
        playback.suitSpeedTo(next.scenario());
        playback.start(next.scenario(), view.at());
    }

    private void inBackground(
            String what, Supplier<Opened> work, Consumer<Opened> onDone, Consumer<Throwable> onRefused) {
        cancelLoading();
        Thread thread = new Thread(
                () -> {
                    try {
                        Opened result = work.get();
                        finish(() -> onDone.accept(result));
                    } catch (RuntimeException | OutOfMemoryError failure) {
                        finish(() -> onRefused.accept(failure));
                    }
                },
                "loader");
        thread.setDaemon(true);
        loader = thread;
        loading.set(what);
        thread.start();
    }

    /** Reports from the loader's thread, unless its work has been cancelled or overtaken. */
    private void finish(Runnable report) {
        Thread thread = Thread.currentThread();
        uiThread.execute(() -> {
            if (thread.equals(loader)) {
                cancelLoading();
                report.run();
            }
        });
    }

    public void cancelLoading() {
        if (loader != null) {
            loader.interrupt();
        }
        loader = null;
        loading.set("");
    }

    @Override
    public void close() {
        cancelLoading();
        playback.close();
    }
}
