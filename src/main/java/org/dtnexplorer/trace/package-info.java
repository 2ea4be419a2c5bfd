/** The immutable contact trace. */
@NullMarked
package org.dtnexplorer.trace;

import org.jspecify.annotations.NullMarked;
