package org.dtnexplorer.trace.format;

import java.math.BigDecimal;
import java.util.List;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/**
 * What settles a reading. Whatever is null or empty is told by the content.
 *
 * @param timeUnit the microseconds that a 1 in the file stands for
 * @param sighting how long a record of length 0 lasts
 * @param keepOutsideDevices whether Haggle ids that never observe are nodes too
 */
public record ReadOptions(
        @Nullable TraceFormat format,
        List<Role> columns,
        @Nullable BigDecimal timeUnit,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimal,
        long sighting,
        boolean keepOutsideDevices) {
    public static final ReadOptions DEFAULTS = new ReadOptions(null, List.of(), null, null, null, Times.SECOND, false);

    ReadOptions with(DateOrder order) {
        return new ReadOptions(format, columns, timeUnit, order, decimal, sighting, keepOutsideDevices);
    }
}
