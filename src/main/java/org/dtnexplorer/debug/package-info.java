/** The debugger: finds what happened in a run and why, by replaying it with an observer. */
@NullMarked
package org.dtnexplorer.debug;

import org.jspecify.annotations.NullMarked;
