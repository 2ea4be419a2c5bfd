/** Facts about a trace. */
@NullMarked
package org.dtnexplorer.analysis;

import org.jspecify.annotations.NullMarked;
