package org.dtnexplorer.playback;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Drives a replay on its own thread, so no caller waits. If several seeks wait, only the newest runs. */
public final class Player implements AutoCloseable {
    private static final long PROGRESS_EVERY_NANOS = 80_000_000;

    private final Listener listener;
    private final Thread thread;
    private final Queue<Wish> steps = new ArrayDeque<>();
    private long target;
    private Gaze gaze;
    private boolean wanted = true;

    /** Called on the player's thread. */
    public interface Listener {
        /** Receives a snapshot at {@code target}, or on the way to it. */
        void show(Moment moment, long target);

        void failed(Throwable failure);
    }

    private record Wish(Step step, boolean forward) {}

    private record Order(long target, Gaze gaze, @Nullable Wish wish) {}

    public Player(Supplier<Replay> replay, long start, Gaze gaze, Listener listener) {
        this.listener = listener;
        this.gaze = gaze;
        target = start;
        thread = new Thread(() -> serve(replay), "player");
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public synchronized void seek(long time) {
        steps.clear();
        target = time;
        want();
    }

    public synchronized void step(Step step, boolean forward) {
        // A held key repeats faster than a heavy run can follow.
        if (steps.size() < 16) {
            steps.add(new Wish(step, forward));
        }
        want();
    }

    public synchronized void look(Gaze newGaze) {
        gaze = newGaze;
        want();
    }

    private synchronized void want() {
        wanted = true;
        notifyAll();
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void serve(Supplier<Replay> source) {
        try {
            Replay replay = source.get();
            long shown = System.nanoTime();
            while (true) {
                Order order = nextOrder(replay.now());
                long goal = order.wish() == null ? order.target() : aim(replay, order.wish(), order.target());
                boolean arrived = replay.approach(goal);
                if (arrived || System.nanoTime() - shown > PROGRESS_EVERY_NANOS) {
                    listener.show(replay.moment(order.gaze()), arrived ? replay.now() : goal);
                    shown = System.nanoTime();
                }
                if (!arrived) {
                    want();
                }
            }
        } catch (InterruptedException | CancellationException closed) {
            // Closing is the normal way out.
        } catch (RuntimeException | OutOfMemoryError failure) {
            listener.failed(failure);
        }
    }

    /** A step starts from the previous target, so it is taken only once the replay has reached that target. */
    private synchronized Order nextOrder(long now) throws InterruptedException {
        while (!wanted && steps.isEmpty()) {
            wait();
        }
        wanted = false;
        return new Order(target, gaze, now == target ? steps.poll() : null);
    }

    private long aim(Replay replay, Wish wish, long from) {
        long goal = replay.target(wish.step(), wish.forward());
        synchronized (this) {
            // A seek that arrived meanwhile takes priority.
            target = target == from ? goal : target;
            return target;
        }
    }
}
