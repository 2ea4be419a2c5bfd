/** What the protocols that use social structure share. */
@NullMarked
package org.dtnexplorer.routing.social;

import org.jspecify.annotations.NullMarked;
