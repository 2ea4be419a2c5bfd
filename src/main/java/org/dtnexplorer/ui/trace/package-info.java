/** The Trace workspace, and the preview of an import. */
@NullMarked
package org.dtnexplorer.ui.trace;

import org.jspecify.annotations.NullMarked;
