/** Writes the report of a sweep. It needs no display. */
@NullMarked
package org.dtnexplorer.ui.report;

import org.jspecify.annotations.NullMarked;
