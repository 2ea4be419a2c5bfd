package org.dtnexplorer.scenario;

/** A moment with a name. */
public record Bookmark(long at, String name) {}
