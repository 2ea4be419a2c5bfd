package org.dtnexplorer.sim;

import java.util.List;
import java.util.stream.LongStream;
import org.dtnexplorer.routing.Note;
import org.dtnexplorer.routing.Shared;

/** The latest notes that routers have made, such as repairs. */
public final class Journal {
    private static final int CAPACITY = 200;

    private final Entry[] ring = new Entry[CAPACITY];
    private long count;

    @Shared
    public record Entry(long time, int node, Note note) {}

    Journal() {}

    void add(long time, int node, Note note) {
        ring[(int) (count++ % CAPACITY)] = new Entry(time, node, note);
    }

    /** Newest first. */
    List<Entry> latest() {
        return LongStream.rangeClosed(1, Math.min(count, CAPACITY))
                .mapToObj(back -> ring[(int) ((count - back) % CAPACITY)])
                .toList();
    }
}
