package org.dtnexplorer.routing.reaper;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Shared;

/**
 * A message with s-frames. Each is for the destination at the same index in {@code destinations}.
 *
 * @param complete whether the s-frame of every destination that is not listed is empty, rather than unchanged
 */
@Shared
record Advertisement(boolean complete, boolean withProbability, IntList destinations, List<SFrame> frames)
        implements Message {
    @Override
    public int bytes() {
        int bytes = 1 + Message.bytesOf(frames.size());
        for (int at = 0; at < frames.size(); at++) {
            bytes += Message.bytesOf(destinations.getInt(at)) + frames.get(at).bytes(withProbability);
        }
        return bytes;
    }
}
