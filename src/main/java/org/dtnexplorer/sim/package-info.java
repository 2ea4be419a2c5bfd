/** The engine: clock, links, buffers, traffic and metrics. */
@NullMarked
package org.dtnexplorer.sim;

import org.jspecify.annotations.NullMarked;
