/** Paints snapshots: graphs, grids, journeys and live charts. It needs no display. */
@NullMarked
package org.dtnexplorer.render;

import org.jspecify.annotations.NullMarked;
