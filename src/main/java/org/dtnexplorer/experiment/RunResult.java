package org.dtnexplorer.experiment;

import java.util.List;

/** One protocol's metrics in one run of a sweep, as CSV text. */
public record RunResult(int run, String label, String protocol, List<String> values) {
    /** The value in the named column, or NaN if it is empty. */
    double value(String name) {
        String text = values.get(ResultColumns.NAMES.indexOf(name));
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }
}
