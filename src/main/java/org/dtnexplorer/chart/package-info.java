/** Charts as values. They can be painted on any surface and exported as CSV. */
@NullMarked
package org.dtnexplorer.chart;

import org.jspecify.annotations.NullMarked;
