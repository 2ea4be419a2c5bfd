package org.dtnexplorer.replay;

import java.util.List;
import org.dtnexplorer.routing.reaper.Framing;
import org.dtnexplorer.scenario.Contender;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.trace.Trace;

/** A scenario's runs, kept at one time. For use by one thread. */
public final class Replay {
    private static final long INSTANTS_BETWEEN_CHECKPOINTS = 1000;

    private final World world;
    private final Framing framing;
    private final List<Run> runs;
    private final Study study;
    private long now;

    /** Runs the first {@code limit} contenders, with a quarter of the heap for their checkpoints. */
    public Replay(Scenario scenario, int limit) {
        world = scenario.world();
        framing = scenario.framing();
        List<Contender> contenders = scenario.contenders().stream().limit(limit).toList();
        long bytes = Math.min(Runtime.getRuntime().maxMemory() / 4, 1L << 30);
        Checkpoints.Budget budget = new Checkpoints.Budget(bytes / contenders.size(), INSTANTS_BETWEEN_CHECKPOINTS);
        runs = contenders.stream()
                .map(contender -> new Run(world, contender.routing(), budget))
                .toList();
        study = new Study(world, runs);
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
        now = within(time);
        runs.forEach(run -> run.seek(now));
    }

    /** Goes to a time, or only a short way into what has never been simulated. Tells whether it got there. */
    public boolean approach(long time) {
        seek(Math.min(time, runs.get(0).frontier()));
        return now == within(time);
    }

    private long within(long time) {
        return Math.max(world.start(), Math.min(world.end(), time));
    }

    /** The time that one step leads to. Looking back may move the runs, so seek afterwards. */
    public long target(Step step, boolean forward) {
        return within(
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

    public Moment moment(Gaze gaze) {
        return new Moment(
                now,
                gaze,
                runs.get(0).simulation().inspect().contacts(),
                runs.stream().map(run -> RunMoment.of(run, gaze)).toList(),
                gaze.question()
                        .filter(question -> gaze.node().isPresent())
                        .map(question -> study.answer(question, gaze.node().getAsInt(), gaze.focus())));
    }
}
