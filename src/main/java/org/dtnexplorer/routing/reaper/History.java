package org.dtnexplorer.routing.reaper;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.dtnexplorer.routing.Shared;

/** The paper's H: for one pair, the slots in which they met in each of the last complete frames, oldest first. */
@Shared
public final class History {
    static final History EMPTY = new History(List.of());

    private final List<BitSet> frames;

    private History(List<BitSet> frames) {
        this.frames = frames;
    }

    /** Appends a frame, then drops the oldest or pads with empty ones to give {@code length} frames. */
    History withFrame(BitSet frame, int length) {
        List<BitSet> all = new ArrayList<>(Collections.nCopies(length, new BitSet()));
        all.addAll(frames);
        all.add((BitSet) frame.clone());
        return new History(List.copyOf(all.subList(all.size() - length, all.size())));
    }

    public int frames() {
        return frames.size();
    }

    public boolean met(int frame, int slot) {
        return frames.get(frame).get(slot);
    }

    /** In how many frames the pair met in this slot. */
    public int count(int slot) {
        int count = 0;
        for (BitSet frame : frames) {
            count += frame.get(slot) ? 1 : 0;
        }
        return count;
    }

    /** The last slot with any meeting, or 0. */
    int lastSlot() {
        return frames.stream().mapToInt(frame -> frame.length() - 1).reduce(0, Math::max);
    }

    /** The first slot after {@code slot} with any meeting, or 0. */
    int nextSlot(int slot) {
        int next = 0;
        for (BitSet frame : frames) {
            int own = frame.nextSetBit(slot + 1);
            next = own > 0 && (next == 0 || own < next) ? own : next;
        }
        return next;
    }

    /** The fraction of frames in which the pair met in the slots ({@code after}, {@code upTo}]. */
    double fractionMetIn(int after, int upTo) {
        int count = 0;
        for (BitSet frame : frames) {
            int next = frame.nextSetBit(after + 1);
            count += next > 0 && next <= upTo ? 1 : 0;
        }
        return count == 0 ? 0 : (double) count / frames.size();
    }

    /** The paper's link probability: the fraction of frames in which the pair met at all. */
    public double linkProbability() {
        return fractionMetIn(0, Integer.MAX_VALUE);
    }
}
