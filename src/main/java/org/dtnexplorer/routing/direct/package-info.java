/** Direct delivery, the floor of a comparison. */
@NullMarked
package org.dtnexplorer.routing.direct;

import org.jspecify.annotations.NullMarked;
