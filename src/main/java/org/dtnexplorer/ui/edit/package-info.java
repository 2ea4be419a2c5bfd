/** The Edit workspace: forms, the map and the grid of meetings. */
@NullMarked
package org.dtnexplorer.ui.edit;

import org.jspecify.annotations.NullMarked;
