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

    /** A decision whose reason has a verdict and rows. {@link #reason} gives them as one line. */
    public static Decision of(boolean forwards, Supplier<Reason> explanation) {
        return new Decision(forwards, new ReasonText(explanation));
    }

    /** Builds the reason. A plain text is the verdict. */
    public Reason explanation() {
        return reason instanceof ReasonText text ? text.explanation().get() : Reason.of(reason.get());
    }

    private record ReasonText(Supplier<Reason> explanation) implements Supplier<String> {
        @Override
        public String get() {
            return explanation.get().text();
        }
    }
}
