/** Several runs on one clock: seek and step, both ways. */
@NullMarked
package org.dtnexplorer.playback;

import org.jspecify.annotations.NullMarked;
