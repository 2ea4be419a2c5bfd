/** Statistics, frame metrics and earliest paths of a trace. */
@NullMarked
package org.dtnexplorer.analysis;

import org.jspecify.annotations.NullMarked;
