/** Lessons, with the values in their texts computed from the run. */
@NullMarked
package org.dtnexplorer.lesson;

import org.jspecify.annotations.NullMarked;
