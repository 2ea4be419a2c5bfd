package org.dtnexplorer.units;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses and formats sizes, in bytes. The prefix k means 1000. */
public final class Sizes {
    public static final long UNLIMITED = Long.MAX_VALUE;

    private static final double LIMIT = 1e15;
    private static final Pattern SIZE = Pattern.compile("(" + Numbers.DECIMAL + ")\\s*(?:([kKMGT]?)B)?");
    private static final String PREFIXES = "kMGT";

    private Sizes() {}

    /** Reads {@code 500} (bytes), {@code 500B} or {@code 5MB}. */
    public static long parse(String text) {
        Matcher size = SIZE.matcher(text.strip());
        if (!size.matches()) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" is not a size; write bytes, or use a unit as in 500B, 100kB or 5MB");
        }
        double bytes = scaled(size.group(1), size.group(2));
        if (bytes < 1 || bytes > LIMIT || bytes != Math.rint(bytes)) {
            throw new IllegalArgumentException(
                    "must be a whole number of bytes from 1B to 1000TB, not \"" + text + "\"");
        }
        return (long) bytes;
    }

    /** Formats a size for display: {@code 1.25 MB}. */
    public static String formatRounded(double bytes) {
        return withPrefix(bytes, "B");
    }

    public static String formatRounded(long bytes) {
        return formatRounded((double) bytes);
    }

    static double scaled(String number, @Nullable String prefix) {
        int power = prefix == null || prefix.isEmpty() ? 0 : "KMGT".indexOf(prefix.toUpperCase(Locale.ROOT)) + 1;
        return new BigDecimal(number).movePointRight(3 * power).doubleValue();
    }

    static String withPrefix(double amount, String unit) {
        double rest = amount;
        int power = 0;
        while (rest >= 999.5 && power < PREFIXES.length()) {
            rest /= 1000;
            power++;
        }
        return Numbers.brief(rest) + " " + (power == 0 ? "" : PREFIXES.charAt(power - 1)) + unit;
    }
}
