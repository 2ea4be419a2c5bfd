package org.dtnexplorer.mobility;

import java.util.List;

/** A named area on a map. In TVCM a kind, such as "home", lets each node of a group have its own place of that kind. */
public record Place(String name, List<String> kinds, Area area) {}
