package org.dtnexplorer.mobility;

/** A node with its track and its radio range in metres. Two nodes meet within the shorter of their ranges. */
public record MobileNode(String name, Track track, double range) {}
