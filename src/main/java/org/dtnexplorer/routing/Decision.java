package org.dtnexplorer.routing;

import java.util.function.Supplier;

/** Whether to forward a packet, and why. The reason's text is built only on demand. */
public record Decision(boolean forwards, Supplier<String> reason) {
    public static Decision forward(Supplier<String> reason) {
        return new Decision(true, reason);
    }

    public static Decision keep(Supplier<String> reason) {
        return new Decision(false, reason);
    }
}
