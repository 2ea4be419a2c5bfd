/** Asks a run what happened and why, by replaying it with an observer. */
@NullMarked
package org.dtnexplorer.replay.debug;

import org.jspecify.annotations.NullMarked;
