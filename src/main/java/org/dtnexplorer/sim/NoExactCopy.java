package org.dtnexplorer.sim;

/** A router holds something of which a copy might behave differently, so its run can have no checkpoint. */
public final class NoExactCopy extends RuntimeException {
    private static final long serialVersionUID = 1;

    static final String USE_LINKED = "use a LinkedHashMap or LinkedHashSet";

    NoExactCopy(Class<?> type) {
        this(type, "that cannot be copied; use the usual collections, or mark its owner @Shared if it never changes");
    }

    NoExactCopy(Class<?> type, String problem) {
        super("a router holds a " + type.getName() + " " + problem);
    }
}
