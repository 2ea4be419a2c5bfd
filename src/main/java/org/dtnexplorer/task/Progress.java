package org.dtnexplorer.task;

import java.util.function.DoubleConsumer;

/** Lets a long task report its progress. Each report also checks for cancellation. */
public final class Progress {
    private Progress() {}

    /** A thread that passes its task's progress to a listener. To cancel the task, interrupt the thread. */
    public static final class Worker extends Thread {
        private final DoubleConsumer listener;
        private int percent = -1;

        /** The listener is called on this thread, once for each new percent. */
        public Worker(Runnable work, DoubleConsumer listener) {
            super(work, "worker");
            this.listener = listener;
            setDaemon(true);
        }
    }

    public static void report(double done, double total) {
        Cancellation.check();
        int percent = (int) (100 * Math.min(1, done / Math.max(1, total)));
        if (Thread.currentThread() instanceof Worker worker && percent != worker.percent) {
            worker.percent = percent;
            worker.listener.accept(percent / 100.0);
        }
    }
}
