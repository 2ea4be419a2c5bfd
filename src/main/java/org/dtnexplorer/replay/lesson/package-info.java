/** Lessons, with the figures of their texts taken from the run. */
@NullMarked
package org.dtnexplorer.replay.lesson;

import org.jspecify.annotations.NullMarked;
