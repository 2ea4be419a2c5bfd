/** The panes: the animated contact graph under each protocol. */
@NullMarked
package org.dtnexplorer.ui.graph;

import org.jspecify.annotations.NullMarked;
