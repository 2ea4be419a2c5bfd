package org.dtnexplorer.playback;

import java.util.List;
import java.util.stream.IntStream;
import org.dtnexplorer.debug.PacketFollower;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.sim.RouterFailure;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.study.Study;
import org.dtnexplorer.study.StudyResult;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Framing;

/** A scenario's runs, all kept at the same simulated time. Not thread-safe. */
public final class Replay {

    private final World world;
    private final Framing framing;
    private final List<Run> runs;
    private final List<PacketFollower> followers;
    private final Study study;
    private long now;

    /** All runs must start and end together. Stepping by contact uses the first run's trace. */
    public Replay(List<RunHistory> histories, Framing framing) {
        world = histories.get(0).world();
        this.framing = framing;
        histories.forEach(history -> history.checkpoints.shareBudget(histories.size()));
        runs = histories.stream().map(Run::new).toList();
        followers = histories.stream().map(PacketFollower::new).toList();
        study = new Study(runs);
        seek(world.start());
    }

    public long now() {
        return now;
    }

    public List<Run> runs() {
        return runs;
    }

    /** Goes to a time, or to the nearer end of the run if it lies outside. */
    public void seek(long time) {
        long target = clamp(time);
        // Playback takes steps too short to gain from other threads.
        boolean far = target < now || target - now > (world.end() - world.start()) / RunHistory.SAMPLES / 2;
        now = target;
        (far ? runs.parallelStream() : runs.stream()).forEach(run -> run.seek(target));
    }

    /** Seeks, but only a short way into time not yet simulated. Returns true if it reached the time. */
    public boolean seekTowards(long time) {
        long simulated = runs.stream()
                .mapToLong(run -> run.history().nextSampleTime())
                .min()
                .orElseThrow();
        seek(Math.min(time, Math.max(now, simulated)));
        return now == clamp(time);
    }

    long clamp(long time) {
        return Math.max(world.start(), Math.min(world.end(), time));
    }

    /** The time that one step leads to. A backward step may move the runs, so seek afterwards. */
    public long stepTarget(StepSize step, boolean forward) {
        return clamp(
                switch (step) {
                    case EVENT -> forward ? nextEvent() : previousEvent();
                    case CONTACT -> contactStart(forward);
                    case SLOT -> boundary(framing.slotLength(), forward);
                    case FRAME -> boundary(framing.frameLength(), forward);
                });
    }

    private long nextEvent() {
        return runs.stream()
                .mapToLong(run -> run.simulation().nextEventTime())
                .min()
                .orElseThrow();
    }

    private long previousEvent() {
        if (lastEvent() == now) {
            seek(now - 1);
        }
        return lastEvent();
    }

    private long lastEvent() {
        return runs.stream()
                .mapToLong(run -> run.simulation().lastEventTime())
                .max()
                .orElseThrow();
    }

    private long contactStart(boolean forward) {
        Trace trace = world.trace();
        int contact = forward ? trace.startedBy(now) : trace.startedBy(now - 1) - 1;
        if (contact < 0) {
            return world.start();
        }
        return contact < trace.contactCount() ? trace.start(contact) : world.end();
    }

    private long boundary(long length, boolean forward) {
        return (forward ? Math.floorDiv(now, length) + 1 : Math.floorDiv(now - 1, length)) * length;
    }

    public Snapshot snapshot(SnapshotRequest request) {
        return new Snapshot(
                now,
                request,
                IntStream.range(0, runs.size())
                        .mapToObj(at -> RunSnapshot.of(runs.get(at), followers.get(at), request, now))
                        .toList(),
                request.query()
                        .map(query -> RouterFailure.<StudyResult>callOrElse(
                                () -> study.answer(query, request.node(), request.focus(), request.trail()),
                                error -> StudyResult.AllGrids.failed("This cannot be shown: " + error))));
    }
}
