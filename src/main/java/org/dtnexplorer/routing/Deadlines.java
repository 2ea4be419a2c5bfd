package org.dtnexplorer.routing;

/** The packets whose deadline is from {@code first} to {@code last}, both included. */
public record Deadlines(long first, long last) {
    public static final Deadlines ALL = new Deadlines(Long.MIN_VALUE, Long.MAX_VALUE);
    public static final Deadlines NONE = new Deadlines(Long.MAX_VALUE, Long.MIN_VALUE);

    public boolean contains(long deadline) {
        return deadline >= first && deadline <= last;
    }

    public boolean isEmpty() {
        return first > last;
    }
}
