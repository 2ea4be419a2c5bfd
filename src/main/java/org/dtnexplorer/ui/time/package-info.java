/** The playback controls and the timeline. */
@NullMarked
package org.dtnexplorer.ui.time;

import org.jspecify.annotations.NullMarked;
