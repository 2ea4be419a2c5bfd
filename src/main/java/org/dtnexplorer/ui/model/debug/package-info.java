/** The debugger's view models: its tools, tables, breakpoints and bookmarks. */
@NullMarked
package org.dtnexplorer.ui.model.debug;

import org.jspecify.annotations.NullMarked;
