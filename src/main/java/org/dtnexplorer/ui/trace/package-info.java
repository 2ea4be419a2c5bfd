/** The Trace workspace. */
@NullMarked
package org.dtnexplorer.ui.trace;

import org.jspecify.annotations.NullMarked;
