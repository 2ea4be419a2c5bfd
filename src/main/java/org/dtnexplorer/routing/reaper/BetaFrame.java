package org.dtnexplorer.routing.reaper;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.units.Framing;

/** The paper's M: the slots β₁ … β_z by which a pair can expect its first, second, … last meeting of a frame. */
@Shared
public final class BetaFrame {
    static final BetaFrame EMPTY = new BetaFrame(new int[0], new float[0]);

    private final int[] slots;

    private final float[] probabilities;

    BetaFrame(int[] slots, float[] probabilities) {
        this.slots = slots;
        this.probabilities = probabilities;
    }

    /**
     * β_l is the first slot at which the running count reaches l times the number of frames, and the last slot with
     * any count closes the list. Counts are whole numbers, so no rounding decides a slot.
     */
    public static BetaFrame of(History history, AlgorithmListener listener) {
        IntArrayList betas = new IntArrayList();
        int last = history.lastSlot();
        int running = 0;
        for (int slot = history.nextSlot(0); slot > 0; slot = history.nextSlot(slot)) {
            running += history.count(slot);
            boolean crosses = running >= (betas.size() + 1) * history.frames();
            listener.slotCounted(slot, running, crosses, slot == last);
            if (crosses || slot == last) {
                betas.add(slot);
            }
        }
        float[] probabilities = new float[betas.size()];
        for (int m = 0; m < probabilities.length; m++) {
            probabilities[m] = (float) history.fractionMetIn(m == 0 ? 0 : betas.getInt(m - 1), betas.getInt(m));
        }
        return new BetaFrame(betas.toIntArray(), probabilities);
    }

    public boolean isEmpty() {
        return slots.length == 0;
    }

    /** The paper's z. */
    public int size() {
        return slots.length;
    }

    /** β_(m+1): {@code m} counts from 0. */
    public int slot(int m) {
        return slots[m];
    }

    /** The fraction of past frames in which the pair met after the previous beta slot and by this one. */
    public float probability(int m) {
        return probabilities[m];
    }

    public IntList slots() {
        return IntList.of(slots.clone());
    }

    public boolean contains(int slot) {
        return Arrays.binarySearch(slots, slot) >= 0;
    }

    /** The first beta slot after {@code slot}, wrapping to β₁. */
    public int after(int slot) {
        int found = Arrays.binarySearch(slots, slot);
        return slots[(found >= 0 ? found + 1 : -found - 1) % slots.length];
    }

    /** The paper's d_m: the time from {@code now} to the end of the first beta slot after the present one. */
    public long delayBound(long now, Framing framing) {
        int present = framing.slotAt(now);
        return framing.slotEnd(now, framing.slotsUntil(present, after(present))) - now;
    }
}
