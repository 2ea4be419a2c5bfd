package org.dtnexplorer.trace;

import java.util.function.DoubleConsumer;

/** Long work tells here how far it has come, and learns whether it is still wanted. */
public final class Progress {
    private Progress() {}

    /** A thread that hears of the progress of the work that runs on it. To cancel that work, interrupt it. */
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
