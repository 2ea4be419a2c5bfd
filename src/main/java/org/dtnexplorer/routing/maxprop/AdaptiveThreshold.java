package org.dtnexplorer.routing.maxprop;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/** The hop count below which packets go first, worked out from what a contact moves and what the buffer holds. */
final class AdaptiveThreshold {
    private static final int CONTACTS_AVERAGED = 10;
    private final LongArrayList recentContacts = new LongArrayList(0);
    private final LongArrayList bytesByHops = new LongArrayList(0);
    private long meanMoved;

    /** A contact that moved nothing says nothing of what one can move, so it is left out. */
    void contactMoved(long bytes) {
        if (bytes > 0) {
            if (recentContacts.size() == CONTACTS_AVERAGED) {
                recentContacts.removeLong(0);
            }
            recentContacts.add(bytes);
            meanMoved = recentContacts.longStream().sum() / recentContacts.size();
        }
    }

    /** {@code bytes} is negative for a copy that leaves the buffer. */
    void addHeld(int hops, long bytes) {
        bytesByHops.size(Math.max(bytesByHops.size(), hops + 1));
        bytesByHops.set(hops, bytesByHops.getLong(hops) + bytes);
    }

    /** The least threshold under which the copies fill the part of the buffer that gets a head start. */
    int hops(long capacity) {
        long left = Math.min(meanMoved, capacity - meanMoved);
        int threshold = 0;
        for (int hops = 0; left > 0 && hops < bytesByHops.size(); hops++) {
            left -= bytesByHops.getLong(hops);
            threshold = bytesByHops.getLong(hops) > 0 ? hops + 1 : threshold;
        }
        return threshold;
    }
}
