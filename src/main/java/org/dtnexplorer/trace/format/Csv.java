package org.dtnexplorer.trace.format;

import org.apache.commons.csv.CSVFormat;
import org.dtnexplorer.units.Times;

/** How tables are written for spreadsheets. */
public final class Csv {
    public static final CSVFormat FILE =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    public static final CSVFormat CLIPBOARD = FILE.builder().setDelimiter('\t').get();

    private Csv() {}

    /** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
    public static String text(String name) {
        return !name.isEmpty() && "=+-@\t\r".indexOf(name.charAt(0)) >= 0 ? "'" + name : name;
    }

    /** Empty for a time that never comes. */
    public static String seconds(long time) {
        return time == Times.NEVER ? "" : Times.seconds(time).toPlainString();
    }
}
