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
import org.dtnexplorer.task.Progress;
import org.jspecify.annotations.Nullable;

/** Runs work on background threads and tracks its progress. */
public final class Jobs {
    private static final double UNKNOWN = -1;
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(UNKNOWN);
    private final Executor uiThread;
    private final Consumer<Throwable> onFailure;
    private final List<Job> unlisted = new ArrayList<>();
    private final List<Job> running = new ArrayList<>();
    private final ReadOnlyStringWrapper activity = new ReadOnlyStringWrapper("");

    Jobs(Executor uiThread, Consumer<Throwable> onFailure) {
        this.uiThread = uiThread;
        this.onFailure = onFailure;
    }

    /** Runs one task at a time: starting another cancels the previous one. */
    public final class Job {
        private final boolean listed;
        private String description = "";
        private @Nullable Thread worker;
        private boolean cancelled;

        private Job(boolean listed) {
            this.listed = listed;
        }

        /** Whether the latest task was cancelled before it finished. */
        public boolean wasCancelled() {
            return cancelled;
        }

        public boolean isBusy() {
            return worker != null;
        }

        public <T> void start(String what, Supplier<T> work, Consumer<T> onDone) {
            start(what, work, onDone, onFailure);
        }

        void reportFailure(Throwable failure) {
            onFailure.accept(failure);
        }

        /** The result or error is reported on the UI thread. */
        public <T> void start(String what, Supplier<T> work, Consumer<T> onDone, Consumer<Throwable> onError) {
            cancel();
            Thread thread = new Progress.Worker(
                    () -> {
                        try {
                            T result = work.get();
                            finish(() -> onDone.accept(result));
                        } catch (Throwable failure) {
                            // Errors too: a plugin can throw any, and the job must not stay busy.
                            finish(() -> onError.accept(failure));
                        }
                    },
                    this::reportProgress);
            worker = thread;
            cancelled = false;
            if (listed) {
                running.add(this);
                progress.set(UNKNOWN);
            }
            setDescription(what);
            thread.start();
        }

        private void reportProgress(double share) {
            Thread thread = Thread.currentThread();
            uiThread.execute(() -> progress.set(listed && thread.equals(worker) ? share : progress.get()));
        }

        /** Called on the worker thread. Reports nothing if the task was cancelled or replaced. */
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
                setDescription("");
            }
        }

        private void setDescription(String what) {
            description = what;
            activity.set(running.isEmpty() ? "" : running.get(0).description);
        }
    }

    public Job create() {
        return new Job(true);
    }

    /** A job that shows its own progress, and is cancelled only by its owner or when the window closes. */
    public Job createUnlisted() {
        unlisted.add(new Job(false));
        return unlisted.get(unlisted.size() - 1);
    }

    /** Runs the action on the UI thread. */
    public void runLater(Runnable action) {
        uiThread.execute(action);
    }

    void close() {
        cancelAll();
        unlisted.forEach(Job::cancel);
    }

    /** What the oldest job is doing; empty if all are idle. */
    public ReadOnlyStringProperty activity() {
        return activity.getReadOnlyProperty();
    }

    public void cancelAll() {
        List.copyOf(running).forEach(Job::cancel);
    }

    /** Progress of the latest listed task, from 0 to 1; negative if unknown. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }
}
