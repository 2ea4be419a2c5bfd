package org.dtnexplorer.trace;

import java.util.concurrent.CancellationException;

/** Long work checks here whether it is still wanted. To cancel it, interrupt its thread. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
