package org.dtnexplorer.experiment;

import java.util.List;

/** One protocol's figures in one run, as they are written. */
public record Result(int run, String label, String protocol, List<String> figures) {
    /** NaN if it is empty. */
    double figure(String name) {
        String text = figures.get(Figures.NAMES.indexOf(name));
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }
}
