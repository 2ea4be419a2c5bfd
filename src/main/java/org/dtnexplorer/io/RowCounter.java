package org.dtnexplorer.io;

import java.io.IOException;
import java.io.InputStream;

/** Counts a large file's rows quickly, so that a file over the limit is rejected before it fills memory. */
final class RowCounter {
    private RowCounter() {}

    /** Rows are lines that are neither empty nor comments. */
    static long countRows(InputStream bytes, long maxRows, String tooMany) throws IOException {
        byte[] block = new byte[1 << 16];
        long rows = 0;
        boolean lineStart = true;
        for (int count = bytes.read(block); count >= 0; count = bytes.read(block)) {
            for (int at = 0; at < count; at++) {
                byte next = block[at];
                if (next == '\n' || next == '\r') {
                    lineStart = true;
                } else if (lineStart && (next > ' ' || next < 0)) {
                    lineStart = false;
                    rows += next == '#' || next == '%' ? 0 : 1;
                }
            }
            if (rows > maxRows) {
                throw new Limits.Exceeded(tooMany);
            }
        }
        return rows;
    }
}
