package org.dtnexplorer.routing;

/** The peer and the destination (by index) that a viewer has chosen; {@link #ANY} leaves the choice to the router. */
public record Focus(int peer, int destination) {
    public static final int ANY = -1;
    public static final Focus DEFAULT = new Focus(ANY, ANY);
}
