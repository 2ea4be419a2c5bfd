package org.dtnexplorer.routing.gleaner;

import java.util.List;
import java.util.Optional;
import org.dtnexplorer.routing.Deadlines;
import org.dtnexplorer.routing.Node;

/**
 * For one destination: a packet goes to the peer in range with the best chance, if that chance less the price of a hop
 * beats keeping it.
 *
 * @param time when the outlooks were compared; the time left is counted from it
 */
record ForwardingRule(GleanerSettings settings, long time, Outlook keeping, List<Offer> offers) {
    static final int KEEP = -1;

    record Offer(int peer, Outlook outlook) {}

    /** The peer that gets a packet with this deadline, or {@link #KEEP}. */
    int choose(long deadline) {
        int best = KEEP;
        float most = chance(keeping, deadline, 0);
        for (Offer offer : offers) {
            float worth = chance(offer.outlook(), deadline, settings.hopPrice());
            if (worth > most) {
                best = offer.peer();
                most = worth;
            }
        }
        return best;
    }

    Optional<Outlook> outlookOf(int peer) {
        return offers.stream()
                .filter(offer -> offer.peer() == peer)
                .map(Offer::outlook)
                .findFirst();
    }

    float chance(Outlook outlook, long deadline, int price) {
        return outlook.chance(settings.horizon(), settings.slotsBetween(time, deadline), price);
    }

    /** A range of deadlines outside which {@link #choose} does not give the peer. */
    Deadlines deadlinesFor(int peer) {
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;
        Horizon horizon = settings.horizon();
        for (Offer offer : offers) {
            for (int index = 0; offer.peer() == peer && index < horizon.size(); index++) {
                if (mayWin(offer.outlook(), index)) {
                    first = Math.min(first, timeAfter(horizon.deadline(index - 1)));
                    last = index == horizon.size() - 1 ? Node.NEVER : timeAfter(horizon.deadline(index));
                }
            }
        }
        return new Deadlines(first, last);
    }

    /** Between two deadlines chances are straight lines, so one that is lower at both ends is lower throughout. */
    private boolean mayWin(Outlook outlook, int index) {
        int price = settings.hopPrice();
        float early = outlook.chance(index - 1, price);
        float late = outlook.chance(index, price);
        if (early <= keeping.chance(index - 1, 0) && late <= keeping.chance(index, 0)) {
            return false;
        }
        for (Offer other : offers) {
            if (early < other.outlook().chance(index - 1, price)
                    && late < other.outlook().chance(index, price)) {
                return false;
            }
        }
        return true;
    }

    private long timeAfter(int slots) {
        return time + slots * settings.framing().slotLength();
    }
}
