package org.dtnexplorer.trace.format;

import java.util.List;
import java.util.Map;
import org.dtnexplorer.trace.Trace;

/**
 * What a file holds, with the account of how it was read.
 *
 * @param trace empty if the file holds movement
 * @param unixZero the Unix time of t = 0 if the file has Unix times or dates, else 0
 * @param classes the known community of each node that has one
 * @param movement by node, on the file's own times
 * @param guessed whether a note is about something that the user should confirm
 */
public record TraceFile(
        Trace trace,
        TraceFormat format,
        long unixZero,
        Map<String, String> classes,
        Map<String, Waypoints> movement,
        List<String> notes,
        boolean guessed) {}
