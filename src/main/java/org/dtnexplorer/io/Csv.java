package org.dtnexplorer.io;

import org.apache.commons.csv.CSVFormat;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** CSV formats and cell escaping, for tables that are opened in spreadsheets. */
public final class Csv {
    public static final CSVFormat FILE =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    public static final CSVFormat CLIPBOARD = FILE.builder().setDelimiter('\t').get();

    private Csv() {}

    /** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
    public static String escape(String name) {
        return looksLikeFormula(name) ? "'" + name : name;
    }

    /** The reverse of {@link #escape}. */
    public static String unescape(String cell) {
        return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
    }

    private static boolean looksLikeFormula(String name) {
        String bare = StringUtils.stripStart(name, "'");
        return !bare.isEmpty() && "=+-@\t\r".indexOf(bare.charAt(0)) >= 0;
    }

    /** Empty for {@code Times.NEVER}. */
    public static String seconds(long time) {
        return time == Times.NEVER ? "" : Times.seconds(time).toPlainString();
    }

    /** Like {@link #escape}, but leaves numbers unchanged, so that a negative number is still a number. */
    public static String escapeUnlessNumber(String cell) {
        return Numbers.isNumber(cell) ? cell : escape(cell);
    }
}
