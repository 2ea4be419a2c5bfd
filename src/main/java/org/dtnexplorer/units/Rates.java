package org.dtnexplorer.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses and formats link rates, in bits per second. The prefix k means 1000. */
public final class Rates {
    public static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private static final Pattern RATE =
            Pattern.compile("(" + Numbers.DECIMAL + ")\\s*(?:([kKMGT]?)(bps|b/s|bit/s|Bps|B/s))?");

    private Rates() {}

    /** Reads {@code 96} (bits per second), {@code 9.6kbps} or {@code 250kB/s}. */
    public static double parse(String text) {
        Matcher rate = RATE.matcher(text.strip());
        if (!rate.matches()) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" is not a rate; write bits a second, or use a unit as in 96bps, 1Mbps or 250kB/s");
        }
        boolean inBytes = rate.group(3) != null && rate.group(3).startsWith("B");
        double bits = Sizes.scaled(rate.group(1), rate.group(2)) * (inBytes ? 8 : 1);
        if (bits <= 0) {
            throw new IllegalArgumentException("must be above 0, not \"" + text + "\"");
        }
        return bits;
    }

    /** Formats a rate for display: {@code 9.6 kbps}. */
    public static String formatRounded(double bitsPerSecond) {
        return bitsPerSecond == UNLIMITED ? "unlimited" : Sizes.withPrefix(bitsPerSecond, "bps");
    }

    /** How long {@code bytes} take to send, rounded up to the microsecond. */
    public static long transferTime(long bytes, double bitsPerSecond) {
        return (long) Math.min(Math.ceil(bytes * 8.0 * Times.SECOND / bitsPerSecond), 4.0 * Times.LIMIT);
    }
}
