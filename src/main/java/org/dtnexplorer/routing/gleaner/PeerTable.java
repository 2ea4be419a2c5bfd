package org.dtnexplorer.routing.gleaner;

import java.util.Arrays;
import java.util.Objects;
import org.dtnexplorer.routing.Shared;
import org.jspecify.annotations.Nullable;

/** The part of a node's table that one peer was told: an outlook for some slots, and a mean one for all others. */
@Shared
final class PeerTable {
    /** Stands in place of a slot for the mean outlook. */
    static final int MEAN = -1;

    private final Outlook mean;
    private final @Nullable Outlook[] bySlot;

    /** How good the peer is in general: its mean chance for the middle deadline. */
    final float rank;

    PeerTable(Outlook mean) {
        this(mean, new Outlook[0]);
    }

    private PeerTable(Outlook mean, @Nullable Outlook[] bySlot) {
        this.mean = mean;
        this.bySlot = bySlot;
        rank = mean.chance(mean.bytes() / 2, 0);
    }

    Outlook mean() {
        return mean;
    }

    boolean has(int slot) {
        return slot < bySlot.length && bySlot[slot] != null;
    }

    Outlook at(int slot) {
        Outlook own = slot < bySlot.length ? bySlot[slot] : null;
        return own == null ? mean : own;
    }

    /** By deadline of the horizon and by slot, the chance lowered by {@code price} steps. */
    float[][] chances(int price, int slots) {
        float[][] chances = new float[mean.bytes()][slots];
        for (int index = 0; index < chances.length; index++) {
            Arrays.fill(chances[index], mean.chance(index, price));
        }
        for (int slot = 0; slot < bySlot.length; slot++) {
            Outlook own = bySlot[slot];
            for (int index = 0; own != null && index < chances.length; index++) {
                chances[index][slot] = own.chance(index, price);
            }
        }
        return chances;
    }

    PeerTable with(int slot, Outlook outlook) {
        if (slot == MEAN) {
            return new PeerTable(outlook, bySlot);
        }
        @Nullable Outlook[] changed = Arrays.copyOf(bySlot, Math.max(bySlot.length, slot + 1));
        changed[slot] = outlook;
        return new PeerTable(mean, changed);
    }

    long storageBytes() {
        return (1 + Arrays.stream(bySlot).filter(Objects::nonNull).count()) * (1 + mean.bytes());
    }
}
