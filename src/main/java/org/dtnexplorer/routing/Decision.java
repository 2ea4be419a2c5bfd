package org.dtnexplorer.routing;

import java.util.function.Supplier;

/** A router's answer about a packet, with a reason that is put into words only if someone asks. */
public record Decision(boolean forwards, Supplier<String> reason) {
    public static Decision forward(Supplier<String> reason) {
        return new Decision(true, reason);
    }

    public static Decision keep(Supplier<String> reason) {
        return new Decision(false, reason);
    }
}
