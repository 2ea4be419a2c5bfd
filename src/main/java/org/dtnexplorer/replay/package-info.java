/** Several runs on one clock: seek and step, both ways. */
@NullMarked
package org.dtnexplorer.replay;

import org.jspecify.annotations.NullMarked;
