package org.dtnexplorer.trace.format;

/** Turns the rows of one format into records. */
abstract class FormatReader {
    final RecordCollector records;
    final TimestampParser timestamps;

    FormatReader(RecordCollector records, TimestampParser timestamps) {
        this.records = records;
        this.timestamps = timestamps;
    }

    /** Called before the rows of each file. {@code stem} is its name without folders and extension. */
    void startFile(String stem, FileHead head) {}

    abstract void accept(Row row);

    /** Called after the last row of the last file. */
    void finish() {}
}
