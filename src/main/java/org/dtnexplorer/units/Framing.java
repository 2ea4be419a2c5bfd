package org.dtnexplorer.units;

/** Divides time into frames of F slots, counted from t = 0. */
public record Framing(long slotLength, int slots) {
    public long frameLength() {
        return slotLength * slots;
    }

    /** The present slot, from 1 to F. */
    public int slotAt(long time) {
        return (int) (Math.floorMod(time, frameLength()) / slotLength) + 1;
    }

    public long slotStart(long time) {
        return time - Math.floorMod(time, slotLength);
    }

    public long frameStart(long time) {
        return time - Math.floorMod(time, frameLength());
    }

    /** The end of the slot that lies {@code ahead} slots after the present one. */
    public long slotEnd(long time, int ahead) {
        return slotStart(time) + (ahead + 1) * slotLength;
    }

    /** Slots from {@code from} to the next {@code to} after it: 1 to F. */
    public int slotsUntil(int from, int to) {
        return to > from ? to - from : to - from + slots;
    }
}
