package org.dtnexplorer.graphics;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dtnexplorer.io.Product;
import org.dtnexplorer.units.Keywords;

/** The colours and sizes of exported pictures, from the same style sheets as the window's. */
public final class ExportStyles {
    private final Map<String, String> values = new HashMap<>();

    public ExportStyles(Theme theme) {
        Matcher rule = Pattern.compile("(-[a-z0-9-]+):\\s*([^;{}]+);")
                .matcher(stylesheet("explorer.css")
                        + stylesheet(Keywords.of(theme) + ".css")
                        + stylesheet("print-" + Keywords.of(theme) + ".css"));
        while (rule.find()) {
            values.put(rule.group(1), rule.group(2));
        }
    }

    public static String stylesheet(String name) {
        return Product.text("styles/" + name);
    }

    String value(String name) {
        String value = Objects.requireNonNull(values.get(name), name);
        return value.startsWith("-") ? value(value) : value;
    }

    String colour(ColourRole role) {
        return value("-ink-" + Keywords.of(role));
    }

    double size(TextStyle style) {
        return Double.parseDouble(value("-lettering-" + Keywords.of(style) + "-size"));
    }

    /** The distance from the vertical centre of a line of text down to its baseline. */
    double baseline(TextStyle style) {
        return 0.35 * size(style);
    }
}
