package org.dtnexplorer.trace.format;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.InputException;
import org.jspecify.annotations.Nullable;

/** Parses one file's numbers, with either decimal separator and any thousands separator. */
final class NumberParser {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([,.'’ \u00A0\u202F])\\d{3}(?:\\1\\d{3})*(?:([.,])\\d+)?");
    private static final String HINT =
            "; say which mark is the decimal one with trace.decimal or --decimal (point or comma)";
    private static final int MAX_LENGTH = 64;
    private final @Nullable DecimalMark mark;

    /** If no decimal mark is given, it is inferred from {@code samples} where possible. */
    NumberParser(@Nullable DecimalMark given, List<String> samples) {
        mark = given != null
                ? given
                : samples.stream()
                        .map(NumberParser::normalize)
                        .flatMap(text -> markShownBy(text).stream())
                        .findFirst()
                        .orElse(null);
    }

    static boolean isNumber(String field) {
        String text = normalize(field);
        return text.length() <= MAX_LENGTH
                && (PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches());
    }

    /** Replaces full-width digits and the typographic minus with ASCII. */
    static String normalize(String field) {
        return StringUtils.isAsciiPrintable(field)
                ? field
                : Normalizer.normalize(field, Normalizer.Form.NFKC).replace('−', '-');
    }

    /** Whether it is like 32.780, where the mark may be a decimal or a thousands separator. */
    static boolean isAmbiguous(String text) {
        return GROUPED.matcher(text).matches() && PLAIN.matcher(text).matches();
    }

    private static Optional<DecimalMark> markShownBy(String text) {
        Matcher grouped = GROUPED.matcher(text);
        if (text.length() > MAX_LENGTH || isAmbiguous(text)) {
            return Optional.empty();
        }
        if (grouped.matches()) {
            boolean comma = grouped.group(1).equals(".") || ",".equals(grouped.group(2));
            return comma
                    ? Optional.of(DecimalMark.COMMA)
                    : StringUtils.containsAny(text, ',', '.') ? Optional.of(DecimalMark.POINT) : Optional.empty();
        }
        return !PLAIN.matcher(text).matches() || !StringUtils.containsAny(text, ',', '.')
                ? Optional.empty()
                : Optional.of(text.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    boolean hasDecimalComma() {
        return mark == DecimalMark.COMMA;
    }

    boolean isMarkKnown() {
        return mark != null;
    }

    static InputException ambiguityError(Row row, int column) {
        return row.error(column, "may have a decimal mark or a thousands separator" + HINT)
                .asAmbiguous();
    }

    /** The field must be a number. */
    BigDecimal parse(Row row, int column) {
        String text = normalize(row.get(column));
        Matcher grouped = GROUPED.matcher(text);
        if (isAmbiguous(text)) {
            boolean comma = text.contains(",");
            if (mark == null && comma) {
                throw ambiguityError(row, column);
            }
            text = mark == null || comma == hasDecimalComma() ? text : text.replaceAll("[.,]", "");
        } else if (grouped.matches()) {
            text = text.replace(grouped.group(1), "");
        }
        return new BigDecimal(text.replace(',', '.'));
    }
}
