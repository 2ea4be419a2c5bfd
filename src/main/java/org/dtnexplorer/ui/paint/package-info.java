/** One small interface that graphs, grids and charts paint through, and its canvas. */
@NullMarked
package org.dtnexplorer.ui.paint;

import org.jspecify.annotations.NullMarked;
