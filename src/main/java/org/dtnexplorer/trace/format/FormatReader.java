package org.dtnexplorer.trace.format;

/** Turns the rows of one format into records. */
abstract class FormatReader {
    final RecordCollector records;
    final TimestampParser timestamps;

    FormatReader(RecordCollector records, TimestampParser timestamps) {
        this.records = records;
        this.timestamps = timestamps;
    }

    abstract void accept(Row row);

    /** Called after the last row. */
    void finish() {}
}
