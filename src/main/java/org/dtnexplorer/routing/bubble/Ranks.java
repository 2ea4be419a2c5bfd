package org.dtnexplorer.routing.bubble;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntPredicate;
import org.dtnexplorer.routing.Message;
import org.dtnexplorer.units.Times;

/** A node's centrality: distinct peers met in the last window (S-Window) or on average (C-Window). */
final class Ranks {
    private final BubbleSettings settings;
    private final long firstWindow;
    private final IntSet metInOpenWindow = new IntOpenHashSet();

    /** By peer, the number of counted windows in which they met. */
    private final Int2IntOpenHashMap windowsMet = new Int2IntOpenHashMap();

    Ranks(BubbleSettings settings, long observingSince) {
        this.settings = settings;
        firstWindow = Math.floorDiv(observingSince, settings.window());
    }

    /** Returns whether this is the first contact in the current window. */
    boolean recordContact(int peer) {
        return metInOpenWindow.add(peer) && metInOpenWindow.size() == 1;
    }

    /** When the current window must be closed; never, if closing it would change no count. */
    long nextWindowEnd(long now) {
        boolean matters = !metInOpenWindow.isEmpty() || (countsOnlyLast() && !windowsMet.isEmpty());
        return matters ? now - Math.floorMod(now, settings.window()) + settings.window() : Times.NEVER;
    }

    void closeWindow() {
        if (countsOnlyLast()) {
            windowsMet.clear();
        }
        metInOpenWindow.forEach(peer -> windowsMet.addTo(peer, 1));
        metInOpenWindow.clear();
    }

    /** The rank, counting only the peers that {@code counts} accepts. */
    double rank(long now, IntPredicate counts) {
        long meetings = 0;
        for (Int2IntMap.Entry peer : Int2IntMaps.fastIterable(windowsMet)) {
            meetings += counts.test(peer.getIntKey()) ? peer.getIntValue() : 0;
        }
        long windows = countsOnlyLast() ? 1 : Math.floorDiv(now, settings.window()) - firstWindow;
        return meetings == 0 ? 0 : (double) meetings / windows;
    }

    private boolean countsOnlyLast() {
        return settings.centrality() == Bubble.Centrality.S_WINDOW;
    }

    long storageBytes() {
        return metInOpenWindow.intStream().mapToLong(Message::bytesOf).sum()
                + windowsMet
                        .keySet()
                        .intStream()
                        .mapToLong(peer -> Message.bytesOf(peer) + Message.bytesOf(windowsMet.get(peer)))
                        .sum();
    }
}
