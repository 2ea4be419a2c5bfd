package org.dtnexplorer.trace.format;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Tells the rows of totals that a spreadsheet puts under a table. */
final class Totals {
    static final String NOTE = "Rows of totals, left out";

    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(?:(?:grand|sub)[ -]?)?(?:total[se]?|sum|sum[am]\\p{L}{0,3}|somm[ae]|totaal|gesamt\\p{L}*|count|mean|average|avg|median|min|max"
                    + "|итого|всего|合計|合计|总计)(?:[ :(].*)?|.+ (?:total|sum)");

    private Totals() {}

    /** Whether the first field that is not empty is a word such as Total. A node may have such a name too. */
    static boolean hasLabel(Row row) {
        return row.fields().stream()
                .filter(field -> !field.isEmpty())
                .limit(1)
                .anyMatch(field -> LABEL.matcher(StringUtils.left(field, 100)).matches());
    }

    /** The rows without those at the end that have such a label, unless that leaves none. */
    static List<Row> without(List<Row> rows) {
        int end = rows.size();
        while (end > 0 && (hasLabel(rows.get(end - 1)) || isUnlabelled(rows.get(end - 1)))) {
            end--;
        }
        return end == 0 ? rows : rows.subList(0, end);
    }

    /** Whether the row holds only numbers, and two or more empty fields. */
    static boolean isUnlabelled(Row row) {
        return row.fields().stream().filter(String::isEmpty).count() >= 2
                && row.fields().stream().allMatch(field -> field.isEmpty() || TimestampParser.isTime(field));
    }
}
