package org.dtnexplorer.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites a setting's exact text for people to read. Text that is not a quantity stays as it is. */
public final class Quantities {
    private static final Pattern TIME =
            Pattern.compile("(?=\\d)(\\d{1,6}d)?(\\d{1,2}h)?(\\d{1,2}min)?(\\d{1,2}(\\.\\d{1,6})?s)?");
    private static final Pattern RATE_OR_SIZE = Pattern.compile("(\\d+(?:\\.\\d+)?)([kMGT]?(bps|B))");

    private Quantities() {}

    /** Rounds a time or a rate, in a form that can still be typed: {@code 8.55bps} gives {@code 8.6bps}. */
    public static String rounded(String text) {
        if (TIME.matcher(text).matches()) {
            long time = Times.parse(text);
            String brief = Times.formatBrief(time);
            return Times.parse(brief) == time ? text : brief;
        }
        Matcher rate = RATE_OR_SIZE.matcher(text);
        if (!rate.matches() || !rate.group(3).equals("bps")) {
            return text;
        }
        BigDecimal exact = new BigDecimal(rate.group(1));
        BigDecimal number = exact.compareTo(BigDecimal.TEN) >= 0
                ? exact.setScale(0, RoundingMode.HALF_UP)
                : exact.round(new MathContext(2));
        return Numbers.normalize(number).toPlainString() + rate.group(2);
    }

    /** Like {@link #rounded}, with spaces around the units: {@code 4 d 16 h}. */
    public static String readable(String text) {
        return TIME.matcher(text).matches() || RATE_OR_SIZE.matcher(text).matches()
                ? rounded(text).replaceAll("(?<=\\d)(?=[a-zA-Z])|(?<=[a-z])(?=\\d)", " ")
                : text;
    }
}
