package org.dtnexplorer.mobility;

import java.util.List;

/** A map with the nodes' movement on it; {@code movers} is in the order of the trace's nodes. */
public record Terrain(Area field, List<Tvcm.Community> communities, List<Mover> movers) {}
