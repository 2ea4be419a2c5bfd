package org.dtnexplorer.units;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times are {@code long} microseconds everywhere; this class reads and writes them. */
public final class Times {
    public static final long SECOND = 1_000_000;
    public static final long MINUTE = 60 * SECOND;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;

    /** A time that never comes, such as the deadline of a packet that has none. */
    public static final long NEVER = Long.MAX_VALUE;

    /** About 3,000 years: sums of a few such times still fit a {@code long}. */
    public static final long LIMIT = 100_000_000_000L * SECOND;

    private static final Pattern TERM = Pattern.compile("\\s*(" + Numbers.DECIMAL + ")\\s*([a-zµ]*)\\s*");

    private Times() {}

    /** Reads {@code 90} (seconds), {@code 90s} or {@code 1d6h}. */
    public static long parse(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        boolean negative = lower.startsWith("-");
        String terms = negative ? lower.substring(1) : lower;
        Matcher term = TERM.matcher(terms);
        BigDecimal total = BigDecimal.ZERO;
        int at = 0;
        do {
            if (!term.region(at, terms.length()).lookingAt()) {
                throw notATime(text);
            }
            boolean alone = at == 0 && term.end() == terms.length();
            long unit = term.group(2).isEmpty() && alone ? SECOND : unit(term.group(2), text);
            total = total.add(new BigDecimal(term.group(1)).multiply(BigDecimal.valueOf(unit)));
            at = term.end();
        } while (at < terms.length());
        if (total.compareTo(BigDecimal.valueOf(LIMIT)) > 0) {
            throw new IllegalArgumentException("\"" + text + "\" is more than 3,000 years; give a shorter time");
        }
        long micros = total.setScale(0, RoundingMode.HALF_UP).longValue();
        return negative ? -micros : micros;
    }

    /** Reads times that are separated by spaces. */
    public static List<Long> parseAll(String text) {
        return Stream.of(text.split(" ")).map(Times::parse).toList();
    }

    /** Reads a duration, which must be above zero. */
    public static long parsePositive(String text) {
        long time = parse(text);
        if (time <= 0) {
            throw new IllegalArgumentException("must be longer than 0 s, not \"" + text + "\"");
        }
        return time;
    }

    private static long unit(String name, String text) {
        return switch (name) {
            case "us", "µs" -> 1;
            case "ms" -> 1000;
            case "s", "sec", "second", "seconds" -> SECOND;
            case "m", "min", "minute", "minutes" -> MINUTE;
            case "h", "hour", "hours" -> HOUR;
            case "d", "day", "days" -> DAY;
            case "w", "week", "weeks" -> 7 * DAY;
            default -> throw notATime(text);
        };
    }

    private static IllegalArgumentException notATime(String text) {
        return new IllegalArgumentException(
                "\"" + text + "\" is not a time; write seconds, or use units as in 90s, 15min, 2h or 1d6h");
    }

    /** Writes a time exactly, in a form that {@link #parse} reads back: {@code 1d6h}. */
    public static String format(long time) {
        if (time < 0) {
            return "-" + format(-time);
        }
        String text = term(time / DAY, "d") + term(time % DAY / HOUR, "h") + term(time % HOUR / MINUTE, "min");
        return time % MINUTE == 0 && time > 0
                ? text
                : text + seconds(time % MINUTE).toPlainString() + "s";
    }

    /**
     * Like {@link #format}, but without the digits that no reader needs: whole minutes from ten minutes up, and whole
     * seconds from ten seconds up. For {@code 4d15h59min40s} it gives {@code 4d16h}.
     */
    public static String formatBrief(long time) {
        long size = Math.abs(time);
        long step = size >= 10 * MINUTE ? MINUTE : size >= 10 * SECOND ? SECOND : 1;
        while (size < 10 * SECOND && size >= 100 * step) {
            step *= 10;
        }
        return format(Long.signum(time) * ((size + step / 2) / step * step));
    }

    private static String term(long count, String unit) {
        return count == 0 ? "" : count + unit;
    }

    /** Formats a duration for display, in one unit: {@code 7.4 h}. */
    public static String formatRounded(double time) {
        double size = Math.abs(time);
        if (size >= 3 * DAY) {
            return Numbers.brief(time / DAY) + " d";
        }
        if (size >= HOUR) {
            return Numbers.brief(time / HOUR) + " h";
        }
        return size >= MINUTE ? Numbers.brief(time / MINUTE) + " min" : Numbers.brief(time / SECOND) + " s";
    }

    public static String formatRounded(long time) {
        return formatRounded((double) time);
    }

    /** Formats a duration in at most four characters or so, for a cell of a grid: {@code 30m}, {@code 1.5h}. */
    public static String formatShort(long time) {
        long unit = time >= 4 * DAY ? DAY : time >= HOUR ? HOUR : time >= MINUTE ? MINUTE : SECOND;
        double count = (double) time / unit;
        String number = Numbers.exact(count < 10 ? Math.round(10 * count) / 10.0 : Math.round(count));
        return time == 0 ? "0h" : number + (unit == DAY ? "d" : unit == HOUR ? "h" : unit == MINUTE ? "m" : "s");
    }

    /** Exact seconds, as written in JSON and CSV. */
    public static BigDecimal seconds(long time) {
        return Numbers.normalize(BigDecimal.valueOf(time, 6));
    }
}
