/** Code shared by the social routing protocols. */
@NullMarked
package org.dtnexplorer.routing.social;

import org.jspecify.annotations.NullMarked;
