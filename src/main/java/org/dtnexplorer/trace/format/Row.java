package org.dtnexplorer.trace.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.trace.InputException;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** One line of a file, split into fields. */
public record Row(String file, int line, List<String> fields) {
    private static final int QUICK_DIGITS = 11;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+,(\\d{1,2}|\\d{4,})");

    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([,.' ]\\d{3}){1,4}");

    public int size() {
        return fields.size();
    }

    public String get(int column) {
        return fields.get(column);
    }

    /** Whether the field is this word, in any letter case. */
    public boolean has(int column, String word) {
        return column < size() && get(column).equalsIgnoreCase(word);
    }

    /** Also true of a number with thousands separators, so that {@link #time} can say what is wrong with it. */
    public boolean isNumber(int column) {
        return column < size()
                && (Numbers.isNumber(withPoint(get(column)))
                        || GROUPED.matcher(get(column)).matches());
    }

    /** The field as a node's or a packet's name. */
    public String name(int column) {
        if (get(column).isEmpty()) {
            throw error("column " + (column + 1) + " is empty; it should hold a name");
        }
        return get(column);
    }

    /** The field as a time, which the file gives in seconds. */
    public long time(int column) {
        String text = get(column);
        if (isShortInteger(text)) {
            return Long.parseLong(text) * Times.SECOND;
        }
        if (!Numbers.isNumber(withPoint(text))) {
            throw error("\"" + StringUtils.abbreviate(text, 40) + "\" in column " + (column + 1)
                    + " is not a time; write seconds with no thousands separator, as in 20733 or 20733.5");
        }
        BigDecimal micros = new BigDecimal(withPoint(text)).movePointRight(6);
        if (micros.abs().compareTo(BigDecimal.valueOf(Times.LIMIT)) > 0) {
            throw error(text + " in column " + (column + 1)
                    + " is more than 3,000 years; if these are milliseconds, write them as seconds");
        }
        return micros.setScale(0, RoundingMode.HALF_UP).longValue();
    }

    private static boolean isShortInteger(String text) {
        return text.length() <= QUICK_DIGITS && StringUtils.isNumeric(text);
    }

    /** A comma before exactly three digits may separate thousands, so that one is not taken for a point. */
    private static String withPoint(String text) {
        return text.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text;
    }

    /** Refuses a row with another number of fields than {@code shape} describes. */
    public void requireSize(int min, int max, String shape) {
        if (size() < min || size() > max) {
            throw error("has " + Numbers.count(size(), "column") + ", but should read \"" + shape + "\"");
        }
    }

    public InputException error(String problem) {
        return InputException.atLine(file, line, problem);
    }
}
