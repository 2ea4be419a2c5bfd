/** Reads trace files, told apart by their content. One reader a file. */
@NullMarked
package org.dtnexplorer.trace.format;

import org.jspecify.annotations.NullMarked;
