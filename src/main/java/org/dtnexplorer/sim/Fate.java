package org.dtnexplorer.sim;

/** What has become of a packet. */
public enum Fate {
    NOT_YET_CREATED,
    HELD,
    DELIVERED,
    /** Still on its way at its deadline. */
    EXPIRED,
    /** Its last copy was dropped from a full buffer. */
    OVERFLOWED
}
