/** Code shared by the built-in protocols. It is not part of the public API. */
@NullMarked
package org.dtnexplorer.routing.base;

import org.jspecify.annotations.NullMarked;
