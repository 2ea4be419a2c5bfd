/** The debugger's tools: tables, the journey diagram, the chart of losses, and breakpoints. */
@NullMarked
package org.dtnexplorer.ui.debug;

import org.jspecify.annotations.NullMarked;
