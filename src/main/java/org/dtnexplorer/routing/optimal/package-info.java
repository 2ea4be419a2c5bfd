/** An oracle that knows future contacts, and sends one copy along the earliest path. */
@NullMarked
package org.dtnexplorer.routing.optimal;

import org.jspecify.annotations.NullMarked;
