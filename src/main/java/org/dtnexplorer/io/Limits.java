package org.dtnexplorer.io;

/** Size limits on input and generated data. An error message names the limit that was exceeded. */
public final class Limits {
    public static final int CONTACTS = 20_000_000;
    public static final int NODES = 100_000;
    public static final int PACKETS = 20_000_000;
    public static final int LINE_LENGTH = 16_000_000;
    public static final long UNPACKED_BYTES = 2_000_000_000;
    public static final int JSON_DEPTH = 100;

    public static final String TOO_MANY_CONTACTS =
            "there are more than 20 million contacts, which is the limit; use a part of them";
    public static final String TOO_MANY_NODES =
            "there are more than 100,000 nodes, which is the limit; use a part of them";
    public static final String TOO_MANY_PACKETS =
            "there are more than 20 million packets, which is the limit; use fewer";

    private Limits() {}

    /** A limit was exceeded, in code that does not know the file's name. */
    public static final class Exceeded extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        public Exceeded(String problem) {
            super(problem);
        }
    }
}
