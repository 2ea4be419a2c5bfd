/** Live charts of the protocols' metrics. */
@NullMarked
package org.dtnexplorer.ui.chart;

import org.jspecify.annotations.NullMarked;
