package org.dtnexplorer.trace.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dtnexplorer.trace.InputException;
import org.dtnexplorer.units.Sizes;

/** The ONE's message creations: {@code time C id from to size}. Its other events are passed over. */
public final class OneMessagesReader {
    private static final String SHAPE = "time C id from to size";

    /** A message, with its row for errors that only the scenario can see. */
    public record Creation(long time, String id, String from, String to, long size, Row row) {}

    private OneMessagesReader() {}

    public static List<Creation> read(TextFile file) {
        List<Creation> creations = file.read(text -> read(new Rows(file.name(), text)));
        if (creations.isEmpty()) {
            throw InputException.inFile(file.name(), "it holds no message; lines should read \"" + SHAPE + "\"");
        }
        return creations;
    }

    private static List<Creation> read(Rows rows) throws IOException {
        List<Creation> creations = new ArrayList<>();
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.has(1, "C")) {
                creations.add(creation(row));
            } else if (!row.has(1, "CONN")
                    && !OneEventsReader.isMessageEvent(row)
                    && !(creations.isEmpty() && Heading.isHeading(row, 6))) {
                throw row.error("this is no event of the ONE; a message reads \"" + SHAPE + "\"");
            }
        }
        return creations;
    }

    private static Creation creation(Row row) {
        row.requireSize(6, 7, SHAPE);
        // The ONE writes sizes as 100k or 1M.
        String size = row.get(5).matches(".*\\d[kMG]") ? row.get(5) + "B" : row.get(5);
        try {
            return new Creation(row.time(0), row.name(2), row.name(3), row.name(4), Sizes.parse(size), row);
        } catch (IllegalArgumentException e) {
            throw row.error("the size in column 6: " + e.getMessage());
        }
    }
}
