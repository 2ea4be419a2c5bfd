package org.dtnexplorer.trace.format;

import java.util.List;
import org.dtnexplorer.trace.Trace;

/**
 * A trace with the account of how it was read.
 *
 * @param unixZero the Unix time of t = 0 if the file was in Unix time, else 0
 */
public record TraceFile(Trace trace, String format, long unixZero, List<String> notes) {}
