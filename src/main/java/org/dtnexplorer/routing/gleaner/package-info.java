/** GLEANER, this project's own protocol: it plans for the chance of arriving on time. */
@NullMarked
package org.dtnexplorer.routing.gleaner;

import org.jspecify.annotations.NullMarked;
