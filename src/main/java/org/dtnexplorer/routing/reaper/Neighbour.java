package org.dtnexplorer.routing.reaper;

import java.util.Arrays;
import java.util.BitSet;
import org.dtnexplorer.routing.Message;

/** A node's state for one peer: their history and beta-frame, and the last s-frames sent and received. */
public final class Neighbour {
    private static final SFrame[] NONE = new SFrame[0];

    private final int id;
    private final BitSet currentFrame = new BitSet();
    private History history = History.EMPTY;
    private BetaFrame beta = BetaFrame.EMPTY;
    private long lastContactEnd = Long.MIN_VALUE;
    private SFrame[] sent = NONE;
    private SFrame[] received = NONE;

    /** By destination, the version of the t-frame that the sent s-frame was built from. */
    final int[] sentVersion;

    /** By destination, the version of the t-frame once the received s-frame had been applied. */
    final int[] appliedVersion;

    /** Whether the peer was sent all s-frames in this contact and frame, so that it needs only changes. */
    boolean upToDate;

    Neighbour(int id, int destinations) {
        this.id = id;
        sentVersion = new int[destinations];
        appliedVersion = new int[destinations];
    }

    public int id() {
        return id;
    }

    public History history() {
        return history;
    }

    public BetaFrame beta() {
        return beta;
    }

    /** Whether the pair met in this slot of the current frame. */
    public boolean metIn(int slot) {
        return currentFrame.get(slot);
    }

    public SFrame sent(int destination) {
        return destination < sent.length ? sent[destination] : SFrame.EMPTY;
    }

    /** The paper's S°: the last s-frame from this peer. */
    public SFrame received(int destination) {
        return destination < received.length ? received[destination] : SFrame.EMPTY;
    }

    void setSent(int destination, SFrame frame) {
        sent = with(sent, destination, frame);
    }

    void setReceived(int destination, SFrame frame) {
        received = with(received, destination, frame);
    }

    /** Most neighbours never offer a route, so the arrays grow only when one does. */
    private static SFrame[] with(SFrame[] frames, int destination, SFrame frame) {
        SFrame[] all = frames;
        if (destination >= frames.length) {
            if (frame.isEmpty()) {
                return frames;
            }
            all = Arrays.copyOf(frames, Math.max(destination + 1, frames.length * 3 / 2));
            Arrays.fill(all, frames.length, all.length, SFrame.EMPTY);
        }
        all[destination] = frame;
        return all;
    }

    void recordMeeting(int slot) {
        currentFrame.set(slot);
    }

    void recordContactEnd(long time) {
        lastContactEnd = time;
        upToDate = false;
    }

    boolean contactEndedAfter(long time) {
        return lastContactEnd > time;
    }

    /** Ends a frame: rebuilds the beta-frame from the last {@code frames}; drops entries not on its slots. */
    void rebuild(int frames, double minLinkProbability) {
        history = history.withFrame(currentFrame, frames);
        currentFrame.clear();
        upToDate = false;
        beta = history.linkProbability() < minLinkProbability
                ? BetaFrame.EMPTY
                : BetaFrame.of(history, AlgorithmListener.NONE);
        sent = beta.isEmpty() ? NONE : sent;
        for (int destination = 0; destination < received.length; destination++) {
            received[destination] = received[destination].restrictedTo(beta);
        }
    }

    /** Counts the id, a bit per slot of history and current frame, the beta slots and received s-frames. */
    long storageBytes(ReaperSettings settings) {
        long bytes = Message.bytesOf(id)
                + ((history.frames() + 1L) * settings.framing().slots() + 7) / 8
                + Message.bytesOf(beta.size());
        for (int m = 0; m < beta.size(); m++) {
            bytes += Message.bytesOf(beta.slot(m));
        }
        for (int destination = 0; destination < received.length; destination++) {
            SFrame frame = received[destination];
            bytes += frame.isEmpty() ? 0 : Message.bytesOf(destination) + frame.bytes(settings.keepsProbabilities());
        }
        return bytes;
    }
}
