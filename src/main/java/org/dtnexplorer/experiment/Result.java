package org.dtnexplorer.experiment;

import java.util.List;

/** One protocol's metrics in one run of a sweep, as CSV text. */
public record Result(int run, String label, String protocol, List<String> figures) {
    /** The value in the named column, or NaN if it is empty. */
    double figure(String name) {
        String text = figures.get(Figures.NAMES.indexOf(name));
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }
}
