package org.dtnexplorer.graphics;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dtnexplorer.io.Product;
import org.dtnexplorer.units.Words;

/** The colours and sizes of exported pictures, from the same style sheets as the window's. */
public final class PrintStyles {
    private final Map<String, String> values = new HashMap<>();

    public PrintStyles(Theme theme) {
        Matcher rule = Pattern.compile("(-[a-z0-9-]+):\\s*([^;{}]+);")
                .matcher(sheet("explorer.css")
                        + sheet(Words.of(theme) + ".css")
                        + sheet("print-" + Words.of(theme) + ".css"));
        while (rule.find()) {
            values.put(rule.group(1), rule.group(2));
        }
    }

    public static String sheet(String name) {
        return Product.text("styles/" + name);
    }

    String value(String name) {
        String value = Objects.requireNonNull(values.get(name), name);
        return value.startsWith("-") ? value(value) : value;
    }

    String colour(Ink ink) {
        return value("-ink-" + Words.of(ink));
    }

    double size(Lettering lettering) {
        return Double.parseDouble(value("-lettering-" + Words.of(lettering) + "-size"));
    }

    /** The distance from the vertical centre of a line of text down to its baseline. */
    double baseline(Lettering lettering) {
        return 0.35 * size(lettering);
    }
}
