/** The drawing interface that graphs, grids and charts use, and its implementations. */
@NullMarked
package org.dtnexplorer.ui.paint;

import org.jspecify.annotations.NullMarked;
