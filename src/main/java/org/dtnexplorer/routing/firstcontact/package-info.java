/** First Contact: a random walk. */
@NullMarked
package org.dtnexplorer.routing.firstcontact;

import org.jspecify.annotations.NullMarked;
