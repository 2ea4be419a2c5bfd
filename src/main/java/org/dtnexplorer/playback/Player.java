package org.dtnexplorer.playback;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Drives a replay on its own thread, so no caller waits. If several seeks wait, only the newest runs. */
public final class Player implements AutoCloseable {
    private static final long PROGRESS_EVERY_NANOS = 80_000_000;

    private final SnapshotListener listener;
    private final Thread thread;
    private final Queue<StepRequest> steps = new ArrayDeque<>();
    private long target;
    private SnapshotRequest request;
    private boolean pending = true;

    /** Called on the player's thread. */
    public interface SnapshotListener {
        /** Receives a snapshot at {@code target}, or on the way to it. */
        void onSnapshot(Snapshot snapshot, long target);

        void onFailure(Throwable failure);
    }

    private record StepRequest(StepSize step, boolean forward) {}

    private record PlayerCommand(
            long target, SnapshotRequest request, @Nullable StepRequest stepRequest) {}

    public Player(Supplier<Replay> replay, long start, SnapshotRequest request, SnapshotListener listener) {
        this.listener = listener;
        this.request = request;
        target = start;
        thread = new Thread(() -> runLoop(replay), "player");
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public synchronized void seek(long time) {
        steps.clear();
        target = time;
        requestUpdate();
    }

    public synchronized void step(StepSize step, boolean forward) {
        // A held key repeats faster than a heavy run can follow.
        if (steps.size() < 16) {
            steps.add(new StepRequest(step, forward));
        }
        requestUpdate();
    }

    public synchronized void setRequest(SnapshotRequest newRequest) {
        request = newRequest;
        requestUpdate();
    }

    private synchronized void requestUpdate() {
        pending = true;
        notifyAll();
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void runLoop(Supplier<Replay> source) {
        try {
            Replay replay = source.get();
            long shown = System.nanoTime();
            while (true) {
                PlayerCommand command = nextCommand(replay);
                long goal = command.stepRequest() == null
                        ? command.target()
                        : resolveStep(replay, command.stepRequest(), command.target());
                boolean arrived = replay.seekTowards(goal);
                if (arrived || System.nanoTime() - shown > PROGRESS_EVERY_NANOS) {
                    listener.onSnapshot(replay.snapshot(command.request()), arrived ? replay.now() : goal);
                    shown = System.nanoTime();
                }
                if (!arrived) {
                    requestUpdate();
                }
            }
        } catch (InterruptedException | CancellationException closed) {
            // Closing is the normal way out.
        } catch (Throwable failure) {
            // Errors too: a plugin can throw any, and the listener must not wait for ever.
            listener.onFailure(failure);
        }
    }

    /** A step starts from the previous target, so it is taken only once the replay has reached that target. */
    private synchronized PlayerCommand nextCommand(Replay replay) throws InterruptedException {
        while (!pending && steps.isEmpty()) {
            wait();
        }
        pending = false;
        return new PlayerCommand(target, request, replay.now() == replay.clamp(target) ? steps.poll() : null);
    }

    private long resolveStep(Replay replay, StepRequest stepRequest, long from) {
        long goal = replay.stepTarget(stepRequest.step(), stepRequest.forward());
        synchronized (this) {
            // A seek that arrived meanwhile takes priority.
            target = target == from ? goal : target;
            return target;
        }
    }
}
