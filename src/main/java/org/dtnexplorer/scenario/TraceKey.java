package org.dtnexplorer.scenario;

import java.util.List;
import org.apache.commons.text.CaseUtils;
import org.dtnexplorer.trace.format.DateOrder;
import org.dtnexplorer.trace.format.DecimalMark;
import org.dtnexplorer.trace.format.TraceFormat;
import org.dtnexplorer.units.Keywords;

/** The keys of {@code trace} that control how a file is read and which part is used. */
public enum TraceKey {
    ENTRY("File in the archive", ""),
    FORMAT("Format", "", Keywords.of(TraceFormat.class)),
    COLUMNS("Columns", ""),
    TIME_UNIT("Unit of time", "auto, or as ms"),
    DATE_ORDER("Dates", "", Keywords.of(DateOrder.class)),
    DECIMAL("Decimal mark", "", Keywords.of(DecimalMark.class)),
    ENCODING("Encoding", "auto"),
    SIGHTING("A sighting lasts", "1s"),
    OUTSIDE_DEVICES("Outside devices", "", List.of("drop", "keep")),
    RANGE("Radio range, m", "30"),
    COMMUNITIES("Communities", "a file of id, class"),
    ORIGIN("Time of day at 0", "as 12:00"),
    FROM("From", "the start"),
    UNTIL("Until", "the end"),
    NODES("Only these nodes", "all, or as 1, 2, 7"),
    REPEAT("Times to play it", "1"),
    PERIOD("Repeat every", "auto");

    private final String label;
    private final String hint;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    private final List<String> choices;

    TraceKey(String label, String hint) {
        this(label, hint, List.of());
    }

    TraceKey(String label, String hint, List<String> choices) {
        this.label = label;
        this.hint = hint;
        this.choices = choices;
    }

    String jsonName() {
        return CaseUtils.toCamelCase(name(), false, '_');
    }

    /** As in {@code trace.timeUnit}. */
    public String path() {
        return "trace." + jsonName();
    }

    public String label() {
        return label;
    }

    /** What an empty field means. */
    public String hint() {
        return hint;
    }

    public List<String> choices() {
        return choices;
    }
}
