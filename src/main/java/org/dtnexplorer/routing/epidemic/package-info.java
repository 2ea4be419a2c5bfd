/** Epidemic routing, the upper baseline of a comparison. */
@NullMarked
package org.dtnexplorer.routing.epidemic;

import org.jspecify.annotations.NullMarked;
