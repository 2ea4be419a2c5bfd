package org.dtnexplorer.trace.format;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.io.Limits;
import org.dtnexplorer.io.TextFile;
import org.dtnexplorer.units.Sizes;

/** Reads the ONE's message creations: {@code time C id from to size}. Other events are ignored. */
public final class OneMessagesReader {
    public static final String RESPONSES_NOTE = "Messages that ask for a response, which is not sent";

    private static final String SHAPE = "time C id from to size";
    private static final int SIZE_COLUMN = 5;
    private static final int RESPONSE_COLUMN = 6;
    private static final Pattern BINARY_SIZE = Pattern.compile("(\\d+(?:\\.\\d+)?)([kKMG])iB");

    /** A message. Its row is kept for errors that are found later, when the scenario is loaded. */
    public record Creation(long time, String id, String from, String to, long size, Row row) {
        public Creation renamed(UnaryOperator<String> name) {
            return new Creation(time, id, name.apply(from), name.apply(to), size, row);
        }

        public boolean asksForResponse() {
            return OneMessagesReader.asksForResponse(row);
        }
    }

    private OneMessagesReader() {}

    public static List<Creation> read(TextFile given) {
        TextFile file = given.onlyEntry();
        List<Creation> creations = file.read(text -> read(file, new RowReader(file.name(), text)));
        if (creations.isEmpty()) {
            throw InputException.inFile(file.name(), "it holds no message; lines should read \"" + SHAPE + "\"");
        }
        return creations;
    }

    private static List<Creation> read(TextFile file, RowReader rows) throws IOException {
        FileHead head = FileHead.of(file.name(), rows);
        if (head.data().stream().allMatch(row -> row.has(1, "C"))) {
            file.limitRows(Limits.PACKETS, Limits.TOO_MANY_PACKETS);
        }
        TimestampParser timestamps = new TimestampParser(
                ReadOptions.DEFAULTS, head.data(), IntList.of(0), Optional.empty(), new ImportNotes());
        List<Creation> creations = new ArrayList<>();
        Iterator<Row> first = head.data().iterator();
        for (Row row = first.hasNext() ? first.next() : null;
                row != null;
                row = first.hasNext() ? first.next() : rows.next()) {
            if (row.has(1, "C")) {
                creations.add(creation(row, timestamps));
            } else if (!row.has(1, "CONN") && !OneEventsReader.isMessageEvent(row)) {
                throw row.error("this is no event of the ONE; a message reads \"" + SHAPE + "\"");
            }
            if (creations.size() > Limits.PACKETS) {
                throw row.error(Limits.TOO_MANY_PACKETS);
            }
        }
        return creations;
    }

    private static Creation creation(Row row, TimestampParser timestamps) {
        row.requireSize(6, 7, SHAPE);
        long time = timestamps.duration(row, 0, Optional.empty());
        if (asksForResponse(row)) {
            size(row, RESPONSE_COLUMN);
        }
        return new Creation(time, row.name(2), row.name(3), row.name(4), size(row, SIZE_COLUMN), row);
    }

    /** A seventh column is the size of a response. With 0 there is none. */
    static boolean asksForResponse(Row row) {
        return row.has(1, "C") && !row.get(RESPONSE_COLUMN).matches("|0+([.,]0+)?([kMG](i?B)?)?");
    }

    /** To the ONE, 5k is 5,000 bytes and 5kiB is 5,120. */
    private static long size(Row row, int column) {
        String text = row.get(column);
        Matcher binary = BINARY_SIZE.matcher(text);
        if (binary.matches()) {
            int power = 1 + "KMG".indexOf(binary.group(2).toUpperCase(Locale.ROOT));
            text = Long.toString(Math.round(Math.scalb(Double.parseDouble(binary.group(1)), 10 * power)));
        }
        try {
            return Sizes.parse(text.matches(".*\\d[kMG]") ? text + "B" : text);
        } catch (IllegalArgumentException e) {
            throw row.error("the size in column " + (column + 1) + ": " + e.getMessage());
        }
    }
}
