package org.dtnexplorer.routing;

/** What one router tells another. It must not change once it is sent. */
public interface Message {
    /** Its size on the air, which is counted as control bytes. */
    int bytes();

    /** The size of a whole number in the encoding that all protocols share: seven bits to a byte. */
    static int bytesOf(int number) {
        return (38 - Integer.numberOfLeadingZeros(number | 1)) / 7;
    }
}
