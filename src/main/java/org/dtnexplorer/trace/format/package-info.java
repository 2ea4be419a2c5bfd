/** Reads and writes trace files. The format is detected from the content. */
@NullMarked
package org.dtnexplorer.trace.format;

import org.jspecify.annotations.NullMarked;
