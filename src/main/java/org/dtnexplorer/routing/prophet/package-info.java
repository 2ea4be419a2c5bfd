/** PRoPHET: packets go to nodes that are likelier to meet the destination. */
@NullMarked
package org.dtnexplorer.routing.prophet;

import org.jspecify.annotations.NullMarked;
