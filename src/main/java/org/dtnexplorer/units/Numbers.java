package org.dtnexplorer.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;

/** Plain numbers, read and written the same way in every locale. */
public final class Numbers {
    /** An unsigned decimal. The exponent has at most two digits, so that arithmetic stays fast. */
    static final String DECIMAL = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,2})?";

    private static final Pattern SIGNED = Pattern.compile("[+-]?" + DECIMAL);

    private Numbers() {}

    public static boolean isNumber(String text) {
        return text.length() <= 64 && SIGNED.matcher(text).matches();
    }

    /** Reads a number from {@code min} to {@code max}. */
    public static double parse(String text, double min, double max) {
        double value = isNumber(text.strip()) ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(
                    "must be a number from " + exact(min) + " to " + exact(max) + ", not \"" + text + "\"");
        }
        return value;
    }

    /** Reads a whole number from {@code min} to {@code max}. */
    public static long parseWhole(String text, long min, long max) {
        if (isNumber(text.strip())) {
            BigDecimal value = normalize(new BigDecimal(text.strip()));
            if (value.scale() == 0
                    && value.compareTo(BigDecimal.valueOf(min)) >= 0
                    && value.compareTo(BigDecimal.valueOf(max)) <= 0) {
                return value.longValue();
            }
        }
        String range = min == Long.MIN_VALUE ? "" : " from " + grouped(min) + " to " + grouped(max);
        throw new IllegalArgumentException("must be a whole number" + range + ", not \"" + text + "\"");
    }

    /** {@code 11,072}. */
    public static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** {@code 1 packet}, {@code 1,200 packets}. */
    public static String count(long number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String fixed(double number, int decimals) {
        return BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** {@code 0.425} as {@code 42.5%}. */
    public static String percent(double share) {
        return fixed(100 * share, 1) + "%";
    }

    /** Three significant digits at most. */
    public static String brief(double number) {
        return significant(number, 3);
    }

    /** Tiny numbers get an exponent. */
    private static String significant(double number, int digits) {
        return normalize(BigDecimal.valueOf(number).round(new MathContext(digits)))
                .toString()
                .replace('E', 'e');
    }

    public static String exact(double number) {
        return normalize(BigDecimal.valueOf(number)).toPlainString();
    }

    /** The same value without trailing zeros or an exponent. */
    static BigDecimal normalize(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /** Like {@link #brief}, but with as many digits as are needed to distinguish it from {@code other}. */
    public static String distinctFrom(double number, double other) {
        int digits = 3;
        while (number != other
                && digits < 17
                && BigDecimal.valueOf(number)
                                .round(new MathContext(digits))
                                .compareTo(BigDecimal.valueOf(other).round(new MathContext(digits)))
                        == 0) {
            digits++;
        }
        return significant(number, digits);
    }
}
