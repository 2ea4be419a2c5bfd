package org.dtnexplorer.ui.paint;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dtnexplorer.units.Words;

/** The colours and sizes of pictures that are made with no window, from the same style sheets as the light theme's. */
public final class PrintStyles {
    private final Map<String, String> values = new HashMap<>();

    public PrintStyles() {
        Matcher rule = Pattern.compile("(-[a-z0-9-]+):\\s*([^;{}]+);")
                .matcher(sheet("explorer.css") + sheet("light.css") + sheet("print.css"));
        while (rule.find()) {
            values.put(rule.group(1), rule.group(2));
        }
    }

    public static String sheet(String name) {
        try (InputStream bytes = Objects.requireNonNull(PrintStyles.class.getResourceAsStream("/styles/" + name))) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
}
