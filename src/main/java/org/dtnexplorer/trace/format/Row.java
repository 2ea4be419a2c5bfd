package org.dtnexplorer.trace.format;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.units.Numbers;

/**
 * One line of a file, split into fields.
 *
 * @param line counts on through all the files of a trace
 * @param linesBefore the lines of the trace's earlier files
 */
public record Row(String file, int line, List<String> fields, int linesBefore) {
    public Row(String file, int line, List<String> fields) {
        this(file, line, fields, 0);
    }

    /** This row of a file that follows so many lines of other files. */
    Row after(int lines) {
        return lines == 0 ? this : new Row(file, line + lines, fields, lines);
    }

    public int size() {
        return fields.size();
    }

    /** Empty beyond the last field. */
    public String get(int column) {
        return column < size() ? fields.get(column) : "";
    }

    /** Whether the field is this word, in any letter case. */
    public boolean has(int column, String word) {
        return get(column).equalsIgnoreCase(word);
    }

    boolean isNumber(int column) {
        return NumberParser.isNumber(get(column));
    }

    /** Whether the field is a number, a date or a time of day. */
    boolean isTime(int column) {
        return TimestampParser.isTime(get(column));
    }

    /** The field as a node's or a packet's name. */
    public String name(int column) {
        if (get(column).isEmpty()) {
            throw error("column " + (column + 1) + " is empty; it should hold a name");
        }
        return get(column);
    }

    /** Throws unless there are {@code min} to {@code max} fields. The error quotes {@code shape}. */
    public void requireSize(int min, int max, String shape) {
        if (size() < min || size() > max) {
            throw error("has " + Numbers.count(size(), "column") + ", but should read \"" + shape + "\"");
        }
    }

    public InputException error(String problem) {
        return InputException.atLine(file, (long) line - linesBefore, problem);
    }

    /** An error about one field, which it quotes. */
    InputException error(int column, String problem) {
        return error("\"" + StringUtils.abbreviate(get(column), 40) + "\" in column " + (column + 1) + " " + problem);
    }
}
