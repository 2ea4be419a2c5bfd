/** Live charts of the protocols' figures. */
@NullMarked
package org.dtnexplorer.ui.chart;

import org.jspecify.annotations.NullMarked;
