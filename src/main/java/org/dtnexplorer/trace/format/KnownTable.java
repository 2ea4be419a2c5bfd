package org.dtnexplorer.trace.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The tables of public studies in which a row is a scan that starts at its time. */
enum KnownTable {
    /** The Copenhagen Networks Study: {@code timestamp,user_a,user_b,rssi}. */
    COPENHAGEN(ScanGrid.COPENHAGEN_STEP),
    /** SocioPatterns' village in Malawi, with {@code contact_time}, and its baboons, with {@code t} and {@code DateTime}. */
    SOCIOPATTERNS(ScanGrid.SOCIOPATTERNS_STEP);

    /** With the minus as spreadsheets may write it. */
    private static final Pattern NO_DEVICE = Pattern.compile("[-−][12]([.,]0+)?|\\([12]\\)|[12]-");

    final long step;

    KnownTable(long step) {
        this.step = step;
    }

    static Optional<KnownTable> of(FileHead head, List<Role> columns) {
        if (!columns.contains(Role.TIME) || columns.contains(Role.STATE)) {
            return Optional.empty();
        }
        List<String> names = head.header().stream().map(ColumnNames::normalize).toList();
        ColumnValues values = new ColumnValues(head);
        boolean scans = names.contains("rssi") || names.contains("userb");
        boolean noDevice = head.data().stream().anyMatch(row -> isNoDevice(row.get(columns.indexOf(Role.B))));
        if ((scans && noDevice)
                || ((scans || noDevice) && values.isOnGrid(columns.indexOf(Role.TIME), COPENHAGEN.step))) {
            return Optional.of(COPENHAGEN);
        }
        return names.contains("contacttime") || names.containsAll(List.of("t", "datetime"))
                ? Optional.of(SOCIOPATTERNS)
                : Optional.empty();
    }

    /** These studies count whole seconds, so 32.780 is more likely a spreadsheet's way to write 32780. */
    static void checkThousands(FileHead head, int time, ReadOptions options) {
        List<String> times = head.data().stream().map(row -> row.get(time)).toList();
        Optional<Row> grouped = head.data().stream()
                .filter(row -> NumberParser.isAmbiguous(row.get(time)))
                .findFirst();
        if (grouped.isPresent() && !new NumberParser(options.decimal(), times).isMarkKnown()) {
            throw NumberParser.ambiguityError(grouped.get(), time);
        }
    }

    /** In Copenhagen, -1 is a scan that found nothing, and -2 is any device outside the study. */
    static boolean isNoDevice(String id) {
        return !StringUtils.isNumeric(id) && NO_DEVICE.matcher(id).matches();
    }
}
