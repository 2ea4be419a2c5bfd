package org.dtnexplorer.ui.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.dtnexplorer.analysis.QuietPeriods;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.Player;
import org.dtnexplorer.playback.Replay;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.playback.SnapshotRequest;
import org.dtnexplorer.playback.Speeds;
import org.dtnexplorer.playback.StepSize;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/** The clock shared by all panes. It requests snapshots from a {@link Player} and never blocks. */
public final class PlaybackViewModel implements AutoCloseable {
    private static final double MAX_TICK_SECONDS = 0.25;

    private static final int QUIET_SKIP_SECONDS = 2;

    private final ReadOnlyBooleanWrapper skipQuiet = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<StepSize> stepSize = new ReadOnlyObjectWrapper<>(StepSize.CONTACT);
    private final ReadOnlyIntegerWrapper speed = new ReadOnlyIntegerWrapper();
    private final ReadOnlyObjectWrapper<Optional<Snapshot>> snapshot = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(1);
    private final ReadOnlyBooleanWrapper skipping = new ReadOnlyBooleanWrapper();
    private final Executor uiThread;
    private final Selection selection;
    private final Consumer<Throwable> onFailure;
    private @Nullable PlayerSession session;
    private long targetTime;
    private long playsUntil = Times.NEVER;
    private StopCheck stopCheck = (from, to) -> false;

    /** Called before each advance of the clock during play. */
    interface StopCheck {
        boolean shouldStop(long from, long to);
    }

    PlaybackViewModel(Executor uiThread, Selection selection, Consumer<Throwable> onFailure) {
        this.uiThread = uiThread;
        this.selection = selection;
        this.onFailure = onFailure;
        for (ObservableValue<?> part :
                List.of(selection.node(), selection.packet(), selection.focus(), selection.studyQuery(), speed)) {
            part.addListener((value, before, after) -> withPlayer(player -> player.setRequest(request())));
        }
        playing.addListener((value, before, started) -> {
            if (started && session != null && targetTime >= session.world.end()) {
                seek(session.restartTime);
            } else if (!started) {
                playsUntil = Times.NEVER;
                skipping.set(false);
                seek(targetTime);
            }
        });
    }

    /** Empty until the scenario's first snapshot has been computed. */
    public ReadOnlyObjectProperty<Optional<Snapshot>> snapshot() {
        return snapshot.getReadOnlyProperty();
    }

    /** Calls back for each snapshot. A snapshot always belongs to the open scenario. */
    public void onSnapshot(Consumer<Snapshot> action) {
        // Also fires for a snapshot equal to the last one, because pausing changes how it is drawn.
        Runnable show = () -> snapshot.get().ifPresent(action);
        snapshot.subscribe(show);
        show.run();
    }

    /** Like {@link #onSnapshot}, but skips the intermediate snapshots of a long seek. */
    public void onFinalSnapshot(Consumer<Snapshot> action) {
        onSnapshot(snapshot -> {
            if (progress.get() >= 1) {
                action.accept(snapshot);
            }
        });
    }

    /** Below 1 while a seek is in progress. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    public long now() {
        return snapshot.get().map(Snapshot::time).orElse(targetTime);
    }

    /** The current time, or the target of the seek in progress. */
    public long targetTime() {
        return targetTime;
    }

    public long rate() {
        return Speeds.RATES.get(speed.get());
    }

    /** An index into {@link Speeds#RATES}. */
    public ReadOnlyIntegerProperty speed() {
        return speed.getReadOnlyProperty();
    }

    public void setSpeed(int index) {
        speed.set(Math.max(0, Math.min(Speeds.RATES.size() - 1, index)));
    }

    public ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    public void play() {
        playing.set(true);
    }

    public void pause() {
        playing.set(false);
    }

    public void togglePlay() {
        playing.set(!playing.get());
    }

    void pauseAt(long time) {
        pause();
        seek(time);
    }

    public ReadOnlyObjectProperty<StepSize> stepSize() {
        return stepSize.getReadOnlyProperty();
    }

    public void setStepSize(StepSize size) {
        stepSize.set(size);
    }

    public ReadOnlyBooleanProperty skipQuiet() {
        return skipQuiet.getReadOnlyProperty();
    }

    public void setSkipQuiet(boolean on) {
        skipQuiet.set(on);
    }

    /** Stops the current scenario's player and clears its snapshot. */
    @Override
    public void close() {
        withPlayer(Player::close);
        session = null;
        playing.set(false);
        snapshot.set(Optional.empty());
    }

    void start(Comparison comparison, long at) {
        session = new PlayerSession(comparison, at);
        seek(at);
        withPlayer(Player::start);
    }

    public void seek(long time) {
        if (session != null) {
            targetTime = session.clamp(time);
            session.stepping = false;
            session.player.seek(targetTime);
        }
    }

    public void step(boolean forward) {
        playing.set(false);
        if (session != null) {
            session.stepping = true;
            session.player.step(stepSize.get(), forward);
        }
    }

    /** Whether the clock was last moved by a step, and not by a seek or by play. */
    public boolean stepped() {
        return session != null && session.stepping;
    }

    /** Cancels the seek in progress and stays at the snapshot that is shown. */
    public void cancelSeek() {
        playing.set(false);
        snapshot.get().ifPresent(shown -> seek(shown.time()));
    }

    void playUntil(long time) {
        playing.set(true);
        playsUntil = time;
    }

    /** Whether playback is fast-forwarding through a quiet period. */
    public ReadOnlyBooleanProperty skipping() {
        return skipping.getReadOnlyProperty();
    }

    void setStopCheck(StopCheck check) {
        stopCheck = check;
    }

    /** Advances the clock after that many real seconds. */
    public void tick(double seconds) {
        if (playing.get() && session != null && progress.get() >= 1) {
            long pace = skipQuiet.get()
                    ? Math.max(
                            rate(),
                            session.quietPeriods
                                    .containing(targetTime)
                                    .map(period -> period.length() / QUIET_SKIP_SECONDS)
                                    .orElse(0L))
                    : rate();
            skipping.set(pace > rate());
            long next = Math.min(playsUntil, targetTime + Math.round(Math.min(seconds, MAX_TICK_SECONDS) * pace));
            if (!stopCheck.shouldStop(targetTime, next)) {
                seek(next);
                playing.set(targetTime < Math.min(playsUntil, session.world.end()));
            }
        }
    }

    private SnapshotRequest request() {
        return new SnapshotRequest(
                selection.node().get(),
                selection.focus().get(),
                selection.packet().get(),
                Speeds.trailAt(rate()),
                selection.studyQuery().get());
    }

    private void withPlayer(Consumer<Player> action) {
        if (session != null) {
            action.accept(session.player);
        }
    }

    private record SnapshotUpdate(Snapshot snapshot, long target) {}

    /** One scenario's player. If snapshots arrive faster than they are shown, only the newest is kept. */
    private final class PlayerSession implements Player.SnapshotListener {
        final World world;
        final QuietPeriods quietPeriods;
        final long restartTime;
        final Player player;
        final AtomicReference<@Nullable SnapshotUpdate> latest = new AtomicReference<>();

        /** True during a step, whose target time only the player knows. */
        boolean stepping;

        PlayerSession(Comparison comparison, long at) {
            Scenario scenario = comparison.scenario();
            world = scenario.world();
            quietPeriods = new QuietPeriods(world.trace(), scenario.framing().frameLength());
            restartTime = scenario.view().at() < world.end() ? scenario.view().at() : world.start();
            player = new Player(() -> new Replay(comparison.histories(), scenario.framing()), at, request(), this);
        }

        long clamp(long time) {
            return Math.max(world.start(), Math.min(world.end(), time));
        }

        @Override
        public void onSnapshot(Snapshot shown, long target) {
            if (latest.getAndSet(new SnapshotUpdate(shown, target)) == null) {
                uiThread.execute(() -> publish(Objects.requireNonNull(latest.getAndSet(null))));
            }
        }

        private void publish(SnapshotUpdate arrival) {
            if (equals(session)) {
                Snapshot shown = arrival.snapshot();
                targetTime = stepping ? arrival.target() : targetTime;
                boolean reached = shown.time() >= arrival.target();
                progress.set(
                        reached ? 1 : (double) (shown.time() - world.start()) / (arrival.target() - world.start()));
                snapshot.set(Optional.of(shown));
                if (reached && shown.request().node().equals(selection.node().get())) {
                    shown.runs().get(selection.pane().get()).node().ifPresent(node -> selection.pinPeer(node.state()));
                }
            }
        }

        @Override
        public void onFailure(Throwable failure) {
            uiThread.execute(() -> {
                if (equals(session)) {
                    playing.set(false);
                    progress.set(1);
                    onFailure.accept(failure);
                }
            });
        }
    }
}
