package org.dtnexplorer.routing.gleaner;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.dtnexplorer.routing.Shared;

/**
 * By slots left and slot of the frame: the chance that a packet held here reaches one destination in time.
 *
 * <p>It is computed backward from the deadline. Waiting is worth the next slot's chance with one slot less. Each peer
 * that is worth more than that raises it, by the gain times the chance of meeting the peer.
 */
@Shared
final class ChanceTable {
    /** A chance shrinks by about this share over the whole horizon, so that the sooner of two sure routes wins. */
    private static final double DISCOUNT = 0.2;

    private final Horizon horizon;
    private final int slots;
    private final int hopPrice;
    private final float discount;

    /** The worst comes first, so that a better peer replaces a worse one that is met in the same slot. */
    private final List<Relay> relays;

    private final float[] direct;
    private final float[][] chances;
    private final Outlook[] bySlot;
    private final Outlook mean;
    private final float[] distancesFromMean;

    /**
     * @param direct by slot, the chance of meeting the destination
     * @param rhythm the weight of each slot in the mean outlook
     */
    ChanceTable(GleanerSettings settings, List<Relay> known, float[] direct, IntToDoubleFunction rhythm) {
        horizon = settings.horizon();
        slots = settings.framing().slots();
        hopPrice = settings.hopPrice();
        discount = (float) (1 - DISCOUNT / horizon.slots());
        relays = known.stream()
                .sorted(Comparator.comparingDouble(relay -> relay.table().rank))
                .toList();
        this.direct = direct;
        chances = new float[horizon.slots() + 1][slots];
        List<float[][]> worths = relays.stream()
                .map(relay -> relay.table().chances(hopPrice, slots))
                .toList();
        for (int left = 1; left <= horizon.slots(); left++) {
            fillRow(left, worths);
        }
        bySlot = new Outlook[slots];
        double[] sums = new double[horizon.size()];
        double weights = 0;
        for (int slot = 0; slot < slots; slot++) {
            int column = slot;
            bySlot[slot] = new Outlook(horizon, index -> chances[horizon.deadline(index)][column]);
            weights += rhythm.applyAsDouble(slot);
            for (int index = 0; index < sums.length; index++) {
                sums[index] += rhythm.applyAsDouble(slot) * chances[horizon.deadline(index)][slot];
            }
        }
        double total = weights;
        mean = new Outlook(horizon, index -> sums[index] / total);
        distancesFromMean = new float[slots];
        for (int slot = 0; slot < slots; slot++) {
            distancesFromMean[slot] = mean.distance(bySlot[slot]);
        }
    }

    /** A relay's worth is interpolated between its worths for two deadlines of the horizon. */
    private void fillRow(int left, List<float[][]> worths) {
        float[] row = chances[left];
        for (int slot = 0; slot < slots; slot++) {
            row[slot] = waiting(left, slot);
        }
        int index = horizon.indexOf(left);
        float fraction = horizon.fraction(index, left);
        for (int at = 0; at < relays.size(); at++) {
            float[][] worth = worths.get(at);
            // With no slots left, every chance is 0.
            raise(row, relays.get(at).meeting(), index == 0 ? chances[0] : worth[index - 1], worth[index], fraction);
        }
        for (int slot = 0; slot < slots; slot++) {
            row[slot] = raised(row[slot], direct[slot], 1);
        }
    }

    private static void raise(float[] row, float[] meeting, float[] before, float[] after, float fraction) {
        for (int slot = 0; slot < row.length; slot++) {
            row[slot] = raised(row[slot], meeting[slot], before[slot] + fraction * (after[slot] - before[slot]));
        }
    }

    private static float raised(float chance, float meeting, float worth) {
        float gain = worth - chance;
        // This is max(0, gain), in a form that the compiler turns into few vector instructions.
        return chance + meeting * 0.5f * (gain + Math.abs(gain));
    }

    private float waiting(int left, int slot) {
        return discount * chances[left - 1][slot + 1 == slots ? 0 : slot + 1];
    }

    /** As of the start of a slot, or {@link PeerTable#MEAN}. */
    Outlook outlook(int slot) {
        return slot == PeerTable.MEAN ? mean : bySlot[slot];
    }

    float distanceFromMean(int slot) {
        return distancesFromMean[slot];
    }

    /**
     * The chances of a packet that is kept for now.
     *
     * @param rest the share of the slot that is still to come
     * @param inRange the peers that could take the packet now, and so add nothing to keeping it
     */
    Outlook outlook(int slot, float rest, IntPredicate inRange) {
        float[] now = new float[horizon.size()];
        for (int index = 0; index < now.length; index++) {
            int left = horizon.deadline(index);
            now[index] = rest * waiting(left, slot) + (1 - rest) * discount * chances[left][(slot + 1) % slots];
        }
        for (Relay relay : relays) {
            if (!inRange.test(relay.peer())) {
                Outlook theirs = relay.table().at(slot);
                float meeting = rest * relay.meeting()[slot];
                for (int index = 0; index < now.length; index++) {
                    now[index] = raised(now[index], meeting, theirs.chance(index, hopPrice));
                }
            }
        }
        return new Outlook(horizon, index -> raised(now[index], rest * direct[slot], 1));
    }

    /** The peer that is likeliest to take a packet next, with {@code destination} standing for a delivery. */
    OptionalInt likeliestNextHop(int firstSlot, int slotsLeft, int destination) {
        Int2DoubleLinkedOpenHashMap takes = new Int2DoubleLinkedOpenHashMap();
        double held = 1;
        for (int left = slotsLeft; left > 0; left--) {
            int slot = (firstSlot + slotsLeft - left) % slots;
            takes.addTo(destination, held * direct[slot]);
            held *= 1 - direct[slot];
            for (int at = relays.size() - 1; at >= 0; at--) {
                Relay relay = relays.get(at);
                if (relay.table().at(slot).chance(horizon, left, hopPrice) > waiting(left, slot)) {
                    takes.addTo(relay.peer(), held * relay.meeting()[slot]);
                    held *= 1 - relay.meeting()[slot];
                }
            }
        }
        return takes.int2DoubleEntrySet().stream()
                .filter(entry -> entry.getDoubleValue() > 0)
                .max(Comparator.comparingDouble(Int2DoubleMap.Entry::getDoubleValue))
                .map(entry -> OptionalInt.of(entry.getIntKey()))
                .orElse(OptionalInt.empty());
    }

    long storageBytes() {
        return (long) horizon.slots() * slots * Float.BYTES;
    }
}
