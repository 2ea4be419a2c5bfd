package org.dtnexplorer.sim;

import java.util.OptionalInt;
import org.dtnexplorer.routing.Damage;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.trace.TraceBuilder;

/** A fault injected at a node at a set time. It is the same under every protocol. */
public sealed interface Fault {
    long at();

    int node();

    record Corruption(long at, int node, Damage damage) implements Fault {}

    /** The router starts again with empty state. The packets in the buffer stay. */
    record Restart(long at, int node) implements Fault {}

    /** The node, or only its link with {@code peer}, has no contacts from {@code at} to {@code until}. */
    record Outage(long at, int node, OptionalInt peer, long until) implements Fault {
        private boolean affects(int a, int b) {
            return (a == node && b == peer.orElse(b)) || (b == node && a == peer.orElse(a));
        }

        Trace applyTo(Trace trace) {
            TraceBuilder builder = new TraceBuilder();
            trace.names().forEach(builder::node);
            for (int contact = 0; contact < trace.contactCount(); contact++) {
                int a = trace.first(contact);
                int b = trace.second(contact);
                long start = trace.start(contact);
                long end = trace.end(contact);
                long firstEnd = affects(a, b) ? Math.min(end, at) : end;
                if (start < firstEnd) {
                    builder.add(a, b, start, firstEnd);
                }
                if (affects(a, b) && Math.max(start, until) < end) {
                    builder.add(a, b, Math.max(start, until), end);
                }
            }
            return builder.build();
        }
    }
}
