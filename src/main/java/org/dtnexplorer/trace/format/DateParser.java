package org.dtnexplorer.trace.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/** Parses one file's dates and times of day, in the common formats. */
final class DateParser {
    private static final String CLOCK =
            "(?<hour>\\d{1,6}):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d{1,9})?))?\\s*(?:(?<half>[ap])\\.?m\\.?)?";
    private static final String SUFFIX = "(?:st|nd|rd|th)?";
    private static final Pattern DATE = Pattern.compile(
            "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\\s+)?(?<first>\\d{1,4}|[a-z]{3,9})" + SUFFIX
                    + "(?<mark>[-/.\\s])\\s*(?<middle>\\d{1,2}|[a-z]{3,9})" + SUFFIX
                    + "[-/.,\\s]\\s*(?<last>\\d{1,4})(?:(?:t|[-/_]|,?\\s+(?:at\\s+)?)" + CLOCK
                    + "\\s*(?:z|utc|gmt)?(?<zone>[+-]\\d\\d(?::?\\d\\d)?)?)?",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern TIME =
            Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
    private static final int MAX_LENGTH = 64;
    private static final int FIRST_TWO_DIGIT_YEAR = 1970;

    private @Nullable DateOrder order;
    private @Nullable Integer zone;
    private boolean dotted;

    /** A date could be read in two ways, and no order has been given. */
    static final class AmbiguousOrder extends RuntimeException {
        private static final long serialVersionUID = 1;
        final InputException error;

        AmbiguousOrder(InputException error) {
            this.error = error;
        }
    }

    DateParser(@Nullable DateOrder order) {
        this.order = order;
    }

    private static Optional<Matcher> match(String text) {
        // Three numbers separated only by spaces are not a date.
        return Optional.of(text)
                .filter(any -> text.length() >= 6 && text.length() <= MAX_LENGTH)
                .map(DATE::matcher)
                .filter(Matcher::matches)
                .filter(date -> !date.group("mark").isBlank()
                        || monthOf(date.group("first")) > 0
                        || monthOf(date.group("middle")) > 0)
                .filter(date -> Stream.of("first", "middle")
                        .map(date::group)
                        .allMatch(part -> StringUtils.isNumeric(part) || monthOf(part) > 0))
                .filter(date ->
                        date.group("first").length() == 4 || date.group("last").length() % 2 == 0);
    }

    static boolean isDate(String text) {
        return match(text).isPresent();
    }

    static boolean isDateOnly(String text) {
        return match(text).filter(date -> date.group("hour") == null).isPresent();
    }

    static boolean isTimeOfDay(String text) {
        return text.length() <= MAX_LENGTH && TIME.matcher(text).matches();
    }

    /** The order of day and month, if this date shows it because one of them is above 12. */
    static Optional<DateOrder> orderShownBy(String text) {
        return match(text)
                .filter(DateParser::isOrderAmbiguous)
                .flatMap(date -> Integer.parseInt(date.group("first")) > 12
                        ? Optional.of(DateOrder.DAY_FIRST)
                        : Integer.parseInt(date.group("middle")) > 12
                                ? Optional.of(DateOrder.MONTH_FIRST)
                                : Optional.empty());
    }

    private static boolean isOrderAmbiguous(Matcher date) {
        return date.group("first").length() <= 2 && StringUtils.isNumeric(date.group("middle"));
    }

    private static int monthOf(String name) {
        return Stream.of(Month.values())
                .filter(month -> name.length() >= 3 && month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    /** Parses {@code 14:20:05} or {@code 2:20 pm}, and also a duration such as {@code 36:00:00}. */
    static long timeOfDay(Row row, int column) {
        Matcher time = TIME.matcher(row.get(column));
        return time.matches() ? clock(time, row, column) : 0;
    }

    private static long clock(Matcher time, Row row, int column) {
        long hour = Long.parseLong(time.group("hour"));
        long minute = Long.parseLong(time.group("minute"));
        String half = time.group("half");
        if (minute > 59 || (half != null && hour > 12)) {
            throw row.error(column, "is no time of day; check its hours and minutes");
        }
        hour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        BigDecimal seconds = new BigDecimal(
                Objects.requireNonNullElse(time.group("second"), "0").replace(',', '.'));
        return hour * Times.HOUR
                + minute * Times.MINUTE
                + seconds.movePointRight(6).setScale(0, RoundingMode.HALF_UP).longValue();
    }

    /** Microseconds since 1970, in the first time zone that the file names. Empty if it is not a date. */
    OptionalLong time(Row row, int column) {
        Optional<Matcher> found = match(row.get(column));
        if (found.isEmpty()) {
            return OptionalLong.empty();
        }
        Matcher date = found.get();
        try {
            long time = day(date, row, column).toEpochDay() * Times.DAY
                    + (date.group("hour") == null ? 0 : clock(date, row, column));
            String named = date.group("zone") != null
                    ? date.group("zone")
                    : row.get(column).matches("(?i).*(z|utc|gmt)") ? "Z" : null;
            if (named != null) {
                int offset = ZoneOffset.of(named).getTotalSeconds();
                zone = Objects.requireNonNullElse(zone, offset);
                time += (zone - offset) * Times.SECOND;
            }
            if (Math.abs(time) > Times.LIMIT) {
                throw row.error(column, "lies thousands of years away; check its year");
            }
            return OptionalLong.of(time);
        } catch (DateTimeException | NumberFormatException e) {
            throw row.error(
                    column,
                    "is no date"
                            + (order == null
                                    ? "; check it"
                                    : " when read " + Keywords.of(order) + " (trace.dateOrder)"));
        }
    }

    private LocalDate day(Matcher date, Row row, int column) {
        String first = date.group("first");
        String middle = date.group("middle");
        int last = Integer.parseInt(date.group("last"));
        int year = date.group("last").length() > 2
                ? last
                : FIRST_TWO_DIGIT_YEAR + Math.floorMod(last - FIRST_TWO_DIGIT_YEAR, 100);
        if (monthOf(first) > 0) {
            return LocalDate.of(year, monthOf(first), Integer.parseInt(middle));
        }
        int month = monthOf(middle) > 0 ? monthOf(middle) : Integer.parseInt(middle);
        int lead = Integer.parseInt(first);
        if (first.length() == 4) {
            return LocalDate.of(lead, month, last);
        }
        if (order == null && isOrderAmbiguous(date) && lead != month) {
            dotted = date.group("mark").equals(".");
            order = orderShownBy(row.get(column))
                    .or(() -> Optional.of(DateOrder.DAY_FIRST).filter(any -> dotted))
                    .orElseThrow(() -> new AmbiguousOrder(row.error(
                                    column,
                                    "may have the day or the month first; say which with trace.dateOrder or --date-order (day-first or month-first)")
                            .asAmbiguous()));
        }
        return order == DateOrder.MONTH_FIRST && isOrderAmbiguous(date)
                ? LocalDate.of(year, lead, month)
                : LocalDate.of(year, month, lead);
    }

    void addNotes(ImportNotes notes) {
        if (order != null) {
            notes.add("Dates were read " + Keywords.of(order) + (dotted ? ", as dates with dots usually are" : "")
                    + " (trace.dateOrder).");
        }
        if (zone != null && zone != 0) {
            notes.add("Times are those of the first date's zone, UTC" + ZoneOffset.ofTotalSeconds(zone) + ".");
        }
    }
}
