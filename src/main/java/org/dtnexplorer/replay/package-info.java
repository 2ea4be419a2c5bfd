/** One run that can seek to any time. */
@NullMarked
package org.dtnexplorer.replay;

import org.jspecify.annotations.NullMarked;
