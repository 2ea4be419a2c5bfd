package org.dtnexplorer.task;

import java.util.concurrent.CancellationException;

/** Lets a long task check whether it was cancelled. To cancel a task, interrupt its thread. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
