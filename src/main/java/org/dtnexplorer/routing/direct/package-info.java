/** Direct delivery, the lower baseline of a comparison. */
@NullMarked
package org.dtnexplorer.routing.direct;

import org.jspecify.annotations.NullMarked;
