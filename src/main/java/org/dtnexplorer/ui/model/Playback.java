package org.dtnexplorer.ui.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.dtnexplorer.analysis.Lulls;
import org.dtnexplorer.playback.Gaze;
import org.dtnexplorer.playback.Moment;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.playback.Player;
import org.dtnexplorer.playback.Replay;
import org.dtnexplorer.playback.Speeds;
import org.dtnexplorer.playback.Step;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/** The clock shared by all panes. It requests snapshots from a {@link Player} and never blocks. */
public final class Playback implements AutoCloseable {
    private static final double LONGEST_TICK_SECONDS = 0.25;

    private static final int LULL_SECONDS = 2;

    public final BooleanProperty skipsLulls = new SimpleBooleanProperty();
    public final BooleanProperty playing = new SimpleBooleanProperty();
    public final ObjectProperty<Step> step = new SimpleObjectProperty<>(Step.CONTACT);

    /** An index into {@link Speeds#RATES}. */
    public final IntegerProperty speed = new SimpleIntegerProperty();

    private final ReadOnlyObjectWrapper<Optional<Moment>> moment = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(1);
    private final ReadOnlyBooleanWrapper skipping = new ReadOnlyBooleanWrapper();
    private final Executor uiThread;
    private final Selection selection;
    private final Consumer<Throwable> onFailure;
    private @Nullable Feed feed;
    private long wanted;
    private long stop = Times.NEVER;
    private Brake brake = (from, to) -> false;

    /** Called before each advance of the clock during play. */
    public interface Brake {
        boolean holds(long from, long to);
    }

    Playback(Executor uiThread, Selection selection, Consumer<Throwable> onFailure) {
        this.uiThread = uiThread;
        this.selection = selection;
        this.onFailure = onFailure;
        for (ObservableValue<?> part :
                List.of(selection.node, selection.packet, selection.focus, selection.question, speed)) {
            part.addListener((value, before, after) -> withPlayer(player -> player.look(gaze())));
        }
        playing.addListener((value, before, started) -> {
            if (started && feed != null && wanted >= feed.world.end()) {
                seek(feed.restart);
            } else if (!started) {
                stop = Times.NEVER;
                skipping.set(false);
                seek(wanted);
            }
        });
    }

    /** Empty until the scenario's first snapshot has been computed. */
    public ReadOnlyObjectProperty<Optional<Moment>> moment() {
        return moment.getReadOnlyProperty();
    }

    /** Below 1 while a seek is in progress. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    public long now() {
        return moment.get().map(Moment::time).orElse(wanted);
    }

    /** The current time, or the target of the seek in progress. */
    public long wanted() {
        return wanted;
    }

    public long rate() {
        return Speeds.RATES.get(speed.get());
    }

    public void changeSpeed(int notches) {
        speed.set(Math.max(0, Math.min(Speeds.RATES.size() - 1, speed.get() + notches)));
    }

    /** Stops the current scenario's player and clears its snapshot. */
    @Override
    public void close() {
        withPlayer(Player::close);
        feed = null;
        playing.set(false);
        moment.set(Optional.empty());
    }

    void start(Opened opened, long at) {
        feed = new Feed(opened, at);
        seek(at);
        withPlayer(Player::start);
    }

    public void seek(long time) {
        if (feed != null) {
            wanted = feed.within(time);
            feed.stepping = false;
            feed.player.seek(wanted);
        }
    }

    public void step(boolean forward) {
        playing.set(false);
        if (feed != null) {
            feed.stepping = true;
            feed.player.step(step.get(), forward);
        }
    }

    /** Cancels the seek in progress and stays at the snapshot that is shown. */
    public void cancelSeek() {
        playing.set(false);
        moment.get().ifPresent(shown -> seek(shown.time()));
    }

    void playUntil(long time) {
        playing.set(true);
        stop = time;
    }

    /** Whether playback is fast-forwarding through a quiet period. */
    public ReadOnlyBooleanProperty skipping() {
        return skipping.getReadOnlyProperty();
    }

    public void brakeWith(Brake newBrake) {
        brake = newBrake;
    }

    /** Advances the clock after that many real seconds. */
    public void tick(double seconds) {
        if (playing.get() && feed != null && progress.get() >= 1) {
            long pace = skipsLulls.get()
                    ? Math.max(
                            rate(),
                            feed.lulls
                                    .around(wanted)
                                    .map(lull -> lull.length() / LULL_SECONDS)
                                    .orElse(0L))
                    : rate();
            skipping.set(pace > rate());
            long next = Math.min(stop, wanted + Math.round(Math.min(seconds, LONGEST_TICK_SECONDS) * pace));
            if (!brake.holds(wanted, next)) {
                seek(next);
                playing.set(wanted < Math.min(stop, feed.world.end()));
            }
        }
    }

    private Gaze gaze() {
        return new Gaze(
                selection.node.get(),
                selection.focus.get(),
                selection.packet.get(),
                Speeds.trailAt(rate()),
                selection.question.get());
    }

    private void withPlayer(Consumer<Player> action) {
        if (feed != null) {
            action.accept(feed.player);
        }
    }

    private record Arrival(Moment moment, long target) {}

    /** One scenario's player. If snapshots arrive faster than they are shown, only the newest is kept. */
    private final class Feed implements Player.Listener {
        final World world;
        final Lulls lulls;
        final long restart;
        final Player player;
        final AtomicReference<@Nullable Arrival> latest = new AtomicReference<>();

        /** True during a step, whose target time only the player knows. */
        boolean stepping;

        Feed(Opened opened, long at) {
            Scenario scenario = opened.scenario();
            world = scenario.world();
            lulls = new Lulls(world.trace(), scenario.framing().frameLength());
            restart = scenario.view().at() < world.end() ? scenario.view().at() : world.start();
            player = new Player(() -> new Replay(opened.lanes(), scenario.framing()), at, gaze(), this);
        }

        long within(long time) {
            return Math.max(world.start(), Math.min(world.end(), time));
        }

        @Override
        public void show(Moment shown, long target) {
            if (latest.getAndSet(new Arrival(shown, target)) == null) {
                uiThread.execute(() -> publish(Objects.requireNonNull(latest.getAndSet(null))));
            }
        }

        private void publish(Arrival arrival) {
            if (equals(feed)) {
                Moment shown = arrival.moment();
                wanted = stepping ? arrival.target() : wanted;
                boolean there = shown.time() >= arrival.target();
                progress.set(there ? 1 : (double) (shown.time() - world.start()) / (arrival.target() - world.start()));
                moment.set(Optional.of(shown));
                if (there && shown.gaze().node().equals(selection.node.get())) {
                    shown.runs().get(selection.pane.get()).node().ifPresent(node -> selection.pinPeer(node.state()));
                }
            }
        }

        @Override
        public void failed(Throwable failure) {
            uiThread.execute(() -> {
                if (equals(feed)) {
                    playing.set(false);
                    progress.set(1);
                    onFailure.accept(failure);
                }
            });
        }
    }
}
