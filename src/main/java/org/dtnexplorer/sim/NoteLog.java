package org.dtnexplorer.sim;

import java.util.List;
import java.util.stream.LongStream;
import org.dtnexplorer.routing.Note;
import org.dtnexplorer.routing.Shared;

/** The latest notes that routers have made, such as repairs. */
public final class NoteLog {
    private static final int CAPACITY = 200;

    private final LoggedNote[] entries = new LoggedNote[CAPACITY];
    private long count;

    @Shared
    public record LoggedNote(long time, int node, Note note) {}

    NoteLog() {}

    void add(long time, int node, Note note) {
        entries[(int) (count++ % CAPACITY)] = new LoggedNote(time, node, note);
    }

    /** Newest first. */
    List<LoggedNote> latest() {
        return LongStream.rangeClosed(1, Math.min(count, CAPACITY))
                .mapToObj(back -> entries[(int) ((count - back) % CAPACITY)])
                .toList();
    }
}
