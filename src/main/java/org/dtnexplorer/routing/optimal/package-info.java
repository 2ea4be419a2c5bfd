/** The bound: one copy along the earliest path, with knowledge of the future. */
@NullMarked
package org.dtnexplorer.routing.optimal;

import org.jspecify.annotations.NullMarked;
