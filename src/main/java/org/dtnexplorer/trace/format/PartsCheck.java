package org.dtnexplorer.trace.format;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dtnexplorer.io.TextFile;
import org.dtnexplorer.units.Times;

/** Tells the days or devices of one trace from several traces of one format. */
final class PartsCheck {
    private static final long LONGEST_PAUSE = 60 * Times.DAY;

    /** Each file of these formats is a whole scenario, and numbers its nodes from 0. */
    private static final Set<TraceFormat> WHOLE_SCENARIOS =
            Set.of(TraceFormat.NS2, TraceFormat.BONNMOTION, TraceFormat.ONE_MOVEMENT);

    private final List<Extent> extents;

    /** The records of one file. */
    private static final class Extent {
        final TextFile file;
        final IntSet nodes = new IntOpenHashSet();

        /** The nodes that are in every record, as a device is in its own log. */
        final IntSet owners = new IntOpenHashSet();

        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;

        Extent(TextFile file) {
            this.file = file;
        }

        boolean overlaps(Extent later) {
            return 2 * (Math.min(last, later.last) - later.first) >= Math.min(last - first, later.last - later.first)
                    && (later.first < last || later.first == first);
        }

        boolean isOtherDeviceThan(Extent other) {
            return !owners.isEmpty() && !other.owners.isEmpty() && (owners.size() > 1 || !owners.equals(other.owners));
        }
    }

    PartsCheck(List<TextFile> files) {
        extents = files.stream().map(Extent::new).toList();
    }

    void add(int file, int a, int b, long start) {
        Extent extent = extents.get(file);
        if (extent.nodes.isEmpty()) {
            extent.owners.addAll(IntSet.of(a, b));
        } else if (!extent.owners.isEmpty()) {
            extent.owners.removeIf(node -> node != a && node != b);
        }
        extent.nodes.add(a);
        extent.nodes.add(b);
        extent.first = Math.min(extent.first, start);
        extent.last = Math.max(extent.last, start);
    }

    /** Why the files may be separate traces; empty if they look like one. */
    Optional<String> doubt(TraceFormat format) {
        if (WHOLE_SCENARIOS.contains(format)) {
            return Optional.of("each of them may be a whole scenario");
        }
        List<Extent> sorted = extents.stream()
                .filter(extent -> !extent.nodes.isEmpty())
                .sorted(Comparator.comparingLong(extent -> extent.first))
                .toList();
        IntSet known = new IntOpenHashSet();
        Extent latest = null;
        for (Extent next : sorted) {
            if (latest != null) {
                String both = latest.file.label() + " and " + next.file.label();
                boolean devices = latest.isOtherDeviceThan(next);
                if (latest.overlaps(next) && !devices) {
                    return Optional.of(both + " cover the same time"
                            + (TraceParts.isNamedByDate(next.file)
                                    ? ", since a date in a file's name is not read"
                                    : ""));
                }
                if (next.first - latest.last > LONGEST_PAUSE) {
                    return Optional.of(both + " lie " + Times.formatRounded(next.first - latest.last) + " apart");
                }
                if (next.nodes.intStream().noneMatch(known::contains)
                        && !(devices && sorted.size() > 2)
                        && !TraceParts.series(latest.file).equals(TraceParts.series(next.file))) {
                    return Optional.of(both + " have no node in common");
                }
            }
            known.addAll(next.nodes);
            latest = latest == null || next.last > latest.last ? next : latest;
        }
        return Optional.empty();
    }
}
