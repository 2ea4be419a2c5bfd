package org.dtnexplorer.routing;

/** What travels with a packet from one router to the next, such as tokens. It must not change once it is sent. */
public interface Header {
    /** Stands for the header of a packet that a node held when it restarted. */
    Header LOST = () -> 0;

    /** Its size on the air, which is counted as control bytes. */
    int bytes();
}
