/** MaxProp: flooding, in order of the likelihood of delivery, with acknowledgements. */
@NullMarked
package org.dtnexplorer.routing.maxprop;

import org.jspecify.annotations.NullMarked;
