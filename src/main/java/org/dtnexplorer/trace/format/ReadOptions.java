package org.dtnexplorer.trace.format;

import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/**
 * What settles a reading.
 *
 * @param format null to tell it by the content
 * @param sighting how long a record of length 0 lasts
 * @param keepOutsideDevices whether Haggle ids that never observe are nodes too
 */
public record ReadOptions(@Nullable TraceFormat format, long sighting, boolean keepOutsideDevices) {
    public static final ReadOptions DEFAULTS = new ReadOptions(null, Times.SECOND, false);
}
