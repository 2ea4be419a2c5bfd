/** The small interface that a protocol implements. Each protocol has a subpackage. */
@NullMarked
package org.dtnexplorer.routing;

import org.jspecify.annotations.NullMarked;
