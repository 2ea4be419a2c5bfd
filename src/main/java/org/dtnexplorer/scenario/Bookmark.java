package org.dtnexplorer.scenario;

/** A named simulation time. */
public record Bookmark(long at, String name) {}
