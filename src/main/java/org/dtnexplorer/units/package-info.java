/** Times, sizes and rates, parsed and printed. */
@NullMarked
package org.dtnexplorer.units;

import org.jspecify.annotations.NullMarked;
