package org.dtnexplorer.routing.gleaner;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import org.dtnexplorer.routing.gleaner.Gleaner.Part;

/**
 * Estimates the chance of meeting each peer in each slot of the frame. A pair's count for a slot is drawn toward its
 * overall rate times this node's daily rhythm. The more regular the node's meetings have been, the less it is drawn.
 */
final class MeetingEstimator {
    /** Older slots weigh too little to be counted. */
    private static final int MEMORIES_KEPT = 10;

    /** The frames without a meeting that each rate starts from, and those of even rhythm. */
    private static final double PRIOR_FRAMES = 0.5;

    /** The meetings that a destination starts from, for a node that has met every other node. */
    private static final double PRIOR_MEETINGS = 0.2;

    /** The share of a meeting that follows from one in the slot before. It fades over {@link #BURST_SLOTS}. */
    private static final double BURST_SHARE = 0.9;

    private static final double BURST_SLOTS = 4;

    /** One meeting in a slot may be luck, and counts only this much until it repeats. */
    private static final float SINGLE_MEETING = 0.3f;

    /** A relay's own table may be wrong too, so a meeting with it counts less than one with the destination. */
    private static final double RELAY_WEIGHT = 0.7;

    private static final double MIN_SHRINKAGE = 0.1;
    private static final double MAX_SHRINKAGE = 12;

    private final GleanerSettings settings;
    private final int slots;
    private final Int2ObjectMap<Counts> peers = new Int2ObjectOpenHashMap<>();
    private final Counts observed;
    private final Counts anyone;

    /** By slot of the frame: how many meetings it has, against 1 for the mean slot. */
    private final float[] rhythm;

    private long now;

    /** Sums over past meetings: 1, the pair's earlier share in that slot, and the share that its rate alone predicted. */
    private double meetings;

    private double repeated;
    private double expected;

    /** Counts by slot of the frame, which fade with age. They are stored as of the slot {@code latest}. */
    private static final class Counts {
        final float[] bySlot;
        float total;

        /** The total, with less for meetings that came soon after another. */
        float independent;

        long latest;

        Counts(int slots, long latest) {
            bySlot = new float[slots];
            this.latest = latest;
        }
    }

    MeetingEstimator(GleanerSettings settings, long firstSlot) {
        this.settings = settings;
        slots = settings.framing().slots();
        now = firstSlot - 1;
        observed = new Counts(slots, now);
        anyone = new Counts(slots, now);
        rhythm = new float[slots];
        Arrays.fill(rhythm, 1);
    }

    /** Slots are counted from time 0. */
    void advanceTo(long slot) {
        if (slot == now) {
            return;
        }
        now = Math.max(now, slot - (long) MEMORIES_KEPT * settings.memory() * slots);
        while (now < slot) {
            now++;
            add(observed, 1);
        }
        float fade = fade(anyone);
        float mean = anyone.total * fade / observed.total;
        for (int at = 0; at < slots && mean > 0 && has(Part.TIME_OF_DAY); at++) {
            rhythm[at] =
                    (float) ((anyone.bySlot[at] * fade / mean + PRIOR_FRAMES) / (observed.bySlot[at] + PRIOR_FRAMES));
        }
    }

    /** Counts a meeting in the present slot, once. */
    void met(int peer) {
        Counts counts = peers.get(peer);
        if (counts != null && counts.latest == now) {
            return;
        }
        double independence = 1;
        if (counts == null) {
            counts = new Counts(slots, now);
            peers.put(peer, counts);
        } else if (has(Part.BURSTS)) {
            independence -= BURST_SHARE * StrictMath.exp((counts.latest + 1 - now) / BURST_SLOTS);
        }
        learnRegularity(counts);
        add(counts, (float) independence);
        add(anyone, 1);
    }

    private void learnRegularity(Counts counts) {
        int slot = Math.floorMod(now, slots);
        float earlier = observed.bySlot[slot] - 1;
        if (earlier > 0) {
            float fade = fade(counts);
            meetings++;
            repeated += counts.bySlot[slot] * fade / earlier;
            expected += Math.min(1, counts.total * fade / observed.total * rhythm[slot]);
        }
    }

    /** From 0, if a meeting's slot says nothing about the next frame, to 1, if every meeting repeats in its slot. */
    double regularity() {
        return has(Part.REGULARITY) && has(Part.TIME_OF_DAY)
                ? Math.max(0, (repeated - expected) / (meetings - expected + 2))
                : 0;
    }

    float rhythm(int slot) {
        return rhythm[slot];
    }

    /** By slot of the frame. */
    float[] chancesOfRelay(int peer) {
        return chances(peer, 0, RELAY_WEIGHT);
    }

    /** A destination that was never met has a small chance too, which grows with the share of all nodes met. */
    float[] chancesOfDestination(int peer) {
        return chances(peer, has(Part.UNMET) ? PRIOR_MEETINGS * peers.size() / settings.nodes() : 0, 1);
    }

    private float[] chances(int peer, double priorMeetings, double weight) {
        Counts counts = peers.get(peer);
        float fade = counts == null ? 0 : fade(counts);
        double total = counts == null ? 0 : counts.total * fade;
        float rate = (float) ((total + priorMeetings) / (observed.total + PRIOR_FRAMES * slots));
        double regularity = regularity();
        // The beta-binomial weight of the prior, in frames.
        float shrinkage = (float) Math.max(MIN_SHRINKAGE, Math.min(MAX_SHRINKAGE, 1 / regularity - 1));
        // The table takes slots as independent, so bursts count less, unless they come back on time.
        double leastTrust = weight * (counts == null ? 1 : counts.independent / counts.total);
        float trust = (float) (leastTrust + (1 - leastTrust) * regularity);
        float ownWeight = has(Part.TIME_OF_DAY) ? 1 : 0;
        int stillOpen = counts != null && counts.latest == now ? -1 : Math.floorMod(now, slots);
        float[] chances = new float[slots];
        for (int slot = 0; slot < slots; slot++) {
            float count = counts == null ? 0 : counts.bySlot[slot] * fade;
            float met = ownWeight * (count <= 1 ? SINGLE_MEETING * count : count);
            float tries = ownWeight * Math.max(0, observed.bySlot[slot] - (slot == stillOpen ? 1 : 0));
            chances[slot] = trust * Math.min(1, (met + shrinkage * rate * rhythm[slot]) / (tries + shrinkage));
        }
        return chances;
    }

    private boolean has(Part part) {
        return settings.without() != part;
    }

    private float fade(Counts counts) {
        return (float) StrictMath.exp((double) (counts.latest - now) / (settings.memory() * slots));
    }

    private void add(Counts counts, float independence) {
        if (counts.latest != now) {
            float fade = fade(counts);
            for (int slot = 0; slot < slots; slot++) {
                counts.bySlot[slot] *= fade;
            }
            counts.total *= fade;
            counts.independent *= fade;
            counts.latest = now;
        }
        counts.bySlot[Math.floorMod(now, slots)]++;
        counts.total++;
        counts.independent += independence;
    }

    /** Each count takes 4 bytes. */
    long storageBytes() {
        return (peers.size() + 2L) * (slots + 3) * Float.BYTES;
    }
}
