package org.dtnexplorer.routing;

/** A hand-over that a router expects at {@code start} or later, and before {@code due}. */
public record PlannedHop(int from, int to, long start, long due) {}
