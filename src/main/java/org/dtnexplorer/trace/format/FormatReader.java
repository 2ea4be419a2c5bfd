package org.dtnexplorer.trace.format;

/** Turns the rows of one format into records. */
interface FormatReader {
    void accept(Row row);

    /** Called after the last row. */
    default void finish() {}
}
