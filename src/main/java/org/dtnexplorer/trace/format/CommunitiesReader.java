package org.dtnexplorer.trace.format;

import java.util.HashMap;
import java.util.Map;
import org.dtnexplorer.io.TextFile;

/** A file of known communities: {@code id class} on each line, and perhaps more columns after them. */
public final class CommunitiesReader {
    private CommunitiesReader() {}

    /** Maps each id to its class. A header row is harmless, because no node has that name. */
    public static Map<String, String> read(TextFile file) {
        return file.onlyEntry().read(text -> {
            RowReader rows = new RowReader(file.name(), text);
            Map<String, String> classes = new HashMap<>();
            for (Row row = rows.next(); row != null; row = rows.next()) {
                String known = row.size() < 2 ? null : classes.putIfAbsent(row.get(0), row.get(1));
                if (known != null && !known.equals(row.get(1))) {
                    throw row.error(row.get(0) + " is in " + known + " already; give each node one community");
                }
            }
            return classes;
        });
    }
}
