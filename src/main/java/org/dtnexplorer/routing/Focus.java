package org.dtnexplorer.routing;

import java.util.Optional;

/**
 * The peer and destination index that the user selected; {@link #ANY} lets the router choose.
 *
 * @param packet the packet that the user follows, if this node holds it
 */
public record Focus(int peer, int destination, Optional<Packet> packet) {
    public static final int ANY = -1;
    public static final Focus DEFAULT = new Focus(ANY, ANY);

    public Focus(int peer, int destination) {
        this(peer, destination, Optional.empty());
    }
}
