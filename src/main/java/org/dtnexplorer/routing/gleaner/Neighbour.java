package org.dtnexplorer.routing.gleaner;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a node has told one peer of its tables, by destination. */
final class Neighbour {
    /** A column that gains less is not worth its bytes. */
    private static final double LEAST_GAIN = 0.3;

    final int id;
    private final Int2ObjectMap<PeerTable> told = new Int2ObjectOpenHashMap<>(1);

    /** The table of which the peer was last told all that is worth telling. */
    private @Nullable ChanceTable upToDateWith;

    Neighbour(int id) {
        this.id = id;
    }

    void forgetWhatWasTold() {
        told.clear();
        upToDateWith = null;
    }

    boolean isUpToDateWith(ChanceTable table) {
        return table.equals(upToDateWith);
    }

    /**
     * Chooses the columns of a table that correct the peer's copy most, and notes them as told.
     *
     * @param meeting by slot, the chance of meeting the peer; it has no use for a slot in which they do not meet
     */
    List<Update.Column> tell(int destination, ChanceTable table, float[] meeting, int limit) {
        List<Update.Column> columns = new ArrayList<>();
        PeerTable copy = told.get(destination);
        if (copy == null) {
            copy = new PeerTable(table.outlook(PeerTable.MEAN));
            columns.add(new Update.Column(destination, PeerTable.MEAN, copy.mean()));
        }
        float[] errors = new float[meeting.length];
        for (int slot = 0; slot < errors.length; slot++) {
            errors[slot] = copy.at(slot).distance(table.outlook(slot));
        }
        while (columns.size() < limit) {
            OptionalInt best = bestCorrection(copy, table, errors, meeting);
            if (best.isEmpty()) {
                upToDateWith = table;
                break;
            }
            int corrected = best.getAsInt();
            columns.add(new Update.Column(destination, corrected, table.outlook(corrected)));
            copy = copy.with(corrected, table.outlook(corrected));
            for (int slot = 0; slot < errors.length; slot++) {
                if (slot == corrected || (corrected == PeerTable.MEAN && !copy.has(slot))) {
                    errors[slot] = slot == corrected ? 0 : table.distanceFromMean(slot);
                }
            }
        }
        told.put(destination, copy);
        return columns;
    }

    /** A column's gain is the error that it removes, in steps, times the chance that the peer will use it. */
    private static OptionalInt bestCorrection(PeerTable copy, ChanceTable table, float[] errors, float[] meeting) {
        int best = 0;
        double gainOfMean = 0;
        for (int slot = 0; slot < errors.length; slot++) {
            if (meeting[slot] * errors[slot] > meeting[best] * errors[best]) {
                best = slot;
            }
            if (!copy.has(slot)) {
                gainOfMean += meeting[slot] * (errors[slot] - table.distanceFromMean(slot));
            }
        }
        double gain = meeting[best] * errors[best];
        return Math.max(gain, gainOfMean) < LEAST_GAIN
                ? OptionalInt.empty()
                : OptionalInt.of(gainOfMean > gain ? PeerTable.MEAN : best);
    }

    long storageBytes() {
        return told.values().stream().mapToLong(PeerTable::storageBytes).sum();
    }
}
