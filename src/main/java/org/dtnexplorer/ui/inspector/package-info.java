/** The side panel: the scenario, and the selected node's state, buffer and reasons. */
@NullMarked
package org.dtnexplorer.ui.inspector;

import org.jspecify.annotations.NullMarked;
