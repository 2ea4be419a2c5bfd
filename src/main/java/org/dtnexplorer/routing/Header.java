package org.dtnexplorer.routing;

/** Protocol data that travels with a packet, such as a token count. It must not change once sent. */
public interface Header {
    /** Replaces the header of a packet that was in the buffer when its node restarted. */
    Header LOST = () -> 0;

    /** The encoded size, which is counted as control bytes. */
    int bytes();
}
