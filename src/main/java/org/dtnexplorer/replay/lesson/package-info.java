/** Lessons, with the values in their texts computed from the run. */
@NullMarked
package org.dtnexplorer.replay.lesson;

import org.jspecify.annotations.NullMarked;
