/** MEED-DVR: distance vectors over the expected wait for each link. */
@NullMarked
package org.dtnexplorer.routing.meed;

import org.jspecify.annotations.NullMarked;
