/** Moving through time: the transport bar and the timeline. */
@NullMarked
package org.dtnexplorer.ui.time;

import org.jspecify.annotations.NullMarked;
