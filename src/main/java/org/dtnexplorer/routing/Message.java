package org.dtnexplorer.routing;

/** A control message from one router to another. It must not change once it is sent. */
public interface Message {
    /** The encoded size, which is counted as control bytes. */
    int bytes();

    /** The size of an integer in the varint encoding that all protocols share: seven bits per byte. */
    static int bytesOf(int number) {
        return (38 - Integer.numberOfLeadingZeros(number | 1)) / 7;
    }
}
