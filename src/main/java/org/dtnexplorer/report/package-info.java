/** Writes the report of a sweep. */
@NullMarked
package org.dtnexplorer.report;

import org.jspecify.annotations.NullMarked;
