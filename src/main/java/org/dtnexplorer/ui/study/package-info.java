/** REAPER one step at a time: beta-frames, meetings, the lookup, repair and prediction. */
@NullMarked
package org.dtnexplorer.ui.study;

import org.jspecify.annotations.NullMarked;
