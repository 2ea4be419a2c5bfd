/** Spray and Wait: a fixed number of copies. */
@NullMarked
package org.dtnexplorer.routing.spray;

import org.jspecify.annotations.NullMarked;
