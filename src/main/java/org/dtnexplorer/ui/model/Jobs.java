package org.dtnexplorer.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.dtnexplorer.trace.Progress;
import org.jspecify.annotations.Nullable;

/** The work that is being done off the window's thread. */
public final class Jobs {
    private static final double UNKNOWN = -1;
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(UNKNOWN);
    private final Executor uiThread;
    private final Consumer<Throwable> onFailure;
    private final List<Job> quiet = new ArrayList<>();
    private final List<Job> running = new ArrayList<>();
    private final ReadOnlyStringWrapper activity = new ReadOnlyStringWrapper("");

    Jobs(Executor uiThread, Consumer<Throwable> onFailure) {
        this.uiThread = uiThread;
        this.onFailure = onFailure;
    }

    /** One piece of work at a time: starting another cancels the one before. */
    public final class Job {
        private final boolean listed;
        private String doing = "";
        private @Nullable Thread worker;
        private boolean cancelled;

        private Job(boolean listed) {
            this.listed = listed;
        }

        /** Whether its latest work was stopped before its end. */
        public boolean wasCancelled() {
            return cancelled;
        }

        public boolean isBusy() {
            return worker != null;
        }

        public <T> void start(String what, Supplier<T> work, Consumer<T> onDone) {
            start(what, work, onDone, onFailure);
        }

        /** The outcome is reported on the window's thread. */
        public <T> void start(String what, Supplier<T> work, Consumer<T> onDone, Consumer<Throwable> onRefused) {
            cancel();
            Thread thread = new Progress.Worker(
                    () -> {
                        try {
                            T result = work.get();
                            finish(() -> onDone.accept(result));
                        } catch (RuntimeException | OutOfMemoryError failure) {
                            finish(() -> onRefused.accept(failure));
                        }
                    },
                    this::advance);
            progress.set(UNKNOWN);
            worker = thread;
            cancelled = false;
            if (listed) {
                running.add(this);
            }
            show(what);
            thread.start();
        }

        private void advance(double share) {
            Thread thread = Thread.currentThread();
            uiThread.execute(() -> progress.set(thread.equals(worker) ? share : progress.get()));
        }

        /** Reports from the worker's thread, unless its work has been cancelled or overtaken. */
        private void finish(Runnable report) {
            Thread thread = Thread.currentThread();
            uiThread.execute(() -> {
                if (thread.equals(worker)) {
                    cancel();
                    cancelled = false;
                    report.run();
                }
            });
        }

        public void cancel() {
            if (worker != null) {
                worker.interrupt();
                worker = null;
                cancelled = true;
                running.remove(this);
                show("");
            }
        }

        private void show(String what) {
            doing = what;
            activity.set(running.isEmpty() ? "" : running.get(0).doing);
        }
    }

    public Job create() {
        return new Job(true);
    }

    /** A job that shows its own progress, and is cancelled only by its owner or when the window closes. */
    Job createQuiet() {
        quiet.add(new Job(false));
        return quiet.get(quiet.size() - 1);
    }

    /** On the window's thread. */
    void later(Runnable action) {
        uiThread.execute(action);
    }

    void close() {
        cancelAll();
        quiet.forEach(Job::cancel);
    }

    /** What the oldest job is doing; empty if all are idle. */
    public ReadOnlyStringProperty activity() {
        return activity.getReadOnlyProperty();
    }

    public void cancelAll() {
        List.copyOf(running).forEach(Job::cancel);
    }

    /** How far the latest work has come; negative if that is not known. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }
}
