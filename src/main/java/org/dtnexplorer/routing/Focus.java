package org.dtnexplorer.routing;

/** The peer and destination index that the user selected; {@link #ANY} lets the router choose. */
public record Focus(int peer, int destination) {
    public static final int ANY = -1;
    public static final Focus DEFAULT = new Focus(ANY, ANY);
}
