package org.dtnexplorer.trace.format;

import java.util.Locale;

/** The formats that can be read. */
public enum TraceFormat {
    ONE("time CONN a b up|down"),
    SOCIOPATTERNS("time a b"),
    HAGGLE("a b start end n gap"),
    INTERVALS("a b start end");

    private final String shape;

    TraceFormat(String shape) {
        this.shape = shape;
    }

    /** The name in scenarios, options and results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String shape() {
        return shape;
    }
}
