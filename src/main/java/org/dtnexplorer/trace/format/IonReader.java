package org.dtnexplorer.trace.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dtnexplorer.io.Limits;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/** ION's contact plan, {@code a contact +start +end from to rate} among other commands, and that of PONS. */
final class IonReader extends FormatReader {
    static final String ONE_WAY_NOTE =
            "The plan's one-way contacts count both ways, at link.rate and not at its own rates.";

    private static final String UNMATCHED_NOTE = "Deletions that match no scheduled contact, ignored";
    private static final Pattern COMMAND =
            Pattern.compile("(?im)^\\h*+a(?:dd)?\\h++(?:contact|range|fixed)(?:\\h++\\S++){3}");
    private static final long ANY_START = Long.MIN_VALUE;
    private static final int MAX_WORDS = 12;

    // A later command may delete a contact, so all of them wait for the end of the plan.
    private final IntArrayList senders = new IntArrayList();
    private final IntArrayList receivers = new IntArrayList();
    private final LongArrayList starts = new LongArrayList();
    private final LongArrayList ends = new LongArrayList();
    private final IntArrayList lines = new IntArrayList();

    /** The line of the last command that deletes these contacts. */
    private final Map<Selection, Integer> deletions = new HashMap<>();

    /** The time that {@code +0} stands for, which the command {@code @} moves. */
    private long reference;

    private boolean referenceIsDate;
    private @Nullable Row firstRelative;

    private record Selection(int from, int to, long start) {}

    IonReader(RecordCollector records, TimestampParser timestamps) {
        super(records, timestamps);
    }

    /** Whether a text has a command whose words are parted by spaces or tabs. */
    static boolean hasCommand(String text) {
        return COMMAND.matcher(text).find();
    }

    static boolean isPlanRow(Row row) {
        return adds(row)
                && (((row.has(1, "contact") || row.has(1, "range")) && row.size() >= 6)
                        || (row.has(1, "fixed") && row.size() >= 5));
    }

    private static boolean adds(Row row) {
        return row.has(0, "a") || row.has(0, "add");
    }

    @Override
    void startFile(String stem, FileHead head) {
        if (reference != 0) {
            records.notes.addGuess(
                    "A reference time (@) was taken to hold only in its own file, as when ION loads each.");
        }
        reference = 0;
        referenceIsDate = false;
    }

    @Override
    void accept(Row line) {
        Row row = withoutRemark(line);
        if (row.has(0, "@")) {
            moveReference(row);
        } else if (row.get(0).startsWith("@")) {
            throw row.error(0, "needs a space after the @");
        } else if (adds(row) && row.has(1, "contact")) {
            add(row);
        } else if (adds(row) && row.has(1, "fixed")) {
            row.requireSize(4, MAX_WORDS, "a fixed from to rate");
            records.addFixed(records.node(row.name(2)), records.node(row.name(3)), row.line());
        } else if (row.has(1, "contact") && (row.has(0, "d") || row.has(0, "del") || row.has(0, "delete"))) {
            delete(row);
        } else {
            records.notes.count("Commands that add or delete no contact, ignored", row.line());
        }
        if (lines.size() > Limits.CONTACTS || deletions.size() > Limits.CONTACTS) {
            throw new Limits.Exceeded(Limits.TOO_MANY_CONTACTS);
        }
    }

    private static Row withoutRemark(Row row) {
        for (int at = 1; at < row.size(); at++) {
            if (row.get(at).startsWith("#")) {
                return new Row(row.file(), row.line(), row.fields().subList(0, at), row.linesBefore());
            }
        }
        return row;
    }

    private void moveReference(Row row) {
        row.requireSize(2, 2, "@ time");
        if (DateParser.isDate(row.get(1))) {
            reference = timestamps.day(row, 1);
            referenceIsDate = true;
        } else if (row.get(1).startsWith("+")) {
            reference = shifted(row, 1);
        } else if (is(row, 1, "0")) {
            // To ION this is the moment of loading.
            reference = 0;
            referenceIsDate = false;
        } else {
            throw row.error(1, "is no reference time; write +600 to move it on, or a date such as 2024/03/18-00:00:00");
        }
    }

    private void add(Row row) {
        row.requireSize(6, MAX_WORDS, TraceFormat.ION.syntax());
        if (is(row, 2, "-1")) {
            records.notes.count("Registrations, which start at -1, left out", row.line());
        } else if (is(row, 3, "0")) {
            records.notes.count("Hypothetical contacts, which stop at 0, left out", row.line());
        } else {
            senders.add(records.node(row.name(4)));
            receivers.add(records.node(row.name(5)));
            starts.add(time(row, 2));
            ends.add(time(row, 3));
            lines.add(row.line());
        }
    }

    private void delete(Row row) {
        row.requireSize(5, 5, "d contact start from to");
        // These starts name a hypothetical contact and a registration.
        if (is(row, 2, "0") || is(row, 2, "-1")) {
            records.notes.count(UNMATCHED_NOTE, row.line());
            return;
        }
        long start = row.has(2, "*") ? ANY_START : time(row, 2);
        deletions.put(new Selection(records.node(row.name(3)), records.node(row.name(4)), start), row.line());
    }

    /** Whether a field is this whole number with no plus sign, which to ION is a mark and not a time. */
    private static boolean is(Row row, int column, String number) {
        String text = row.get(column);
        return text.startsWith(number) && text.substring(number.length()).matches("([.,]0+)?");
    }

    private long time(Row row, int column) {
        if (DateParser.isDate(row.get(column))) {
            return timestamps.day(row, column);
        }
        firstRelative = firstRelative == null && !referenceIsDate ? row : firstRelative;
        return shifted(row, column);
    }

    private long shifted(Row row, int column) {
        long time = reference + timestamps.duration(row, column, Optional.empty());
        if (Math.abs(time) > Times.LIMIT) {
            throw row.error(column, "lies thousands of years away; check the reference times (@) above it");
        }
        return time;
    }

    @Override
    void finish() {
        if (firstRelative != null && timestamps.hasDates()) {
            throw firstRelative.error(
                    "this time is relative, while others are dates; put a line such as \"@ 2024/03/18-00:00:00\" above it");
        }
        Map<Selection, Integer> unmatched = new HashMap<>(deletions);
        for (int at = 0; at < lines.size(); at++) {
            if (isDeleted(at, unmatched)) {
                records.notes.count("Contacts that a later command deletes, left out", lines.getInt(at));
            } else {
                records.add(
                        senders.getInt(at),
                        receivers.getInt(at),
                        starts.getLong(at),
                        ends.getLong(at),
                        lines.getInt(at));
            }
        }
        unmatched.values().forEach(line -> records.notes.count(UNMATCHED_NOTE, line));
        records.notes.add(ONE_WAY_NOTE);
    }

    /** Takes the deletions that apply to the contact out of {@code unmatched}. */
    private boolean isDeleted(int contact, Map<Selection, Integer> unmatched) {
        if (deletions.isEmpty()) {
            return false;
        }
        boolean deleted = false;
        for (long start : List.of(starts.getLong(contact), ANY_START)) {
            Selection selection = new Selection(senders.getInt(contact), receivers.getInt(contact), start);
            if (deletions.getOrDefault(selection, 0) > lines.getInt(contact)) {
                unmatched.remove(selection);
                deleted = true;
            }
        }
        return deleted;
    }
}
