/** The commands, and the entry point. */
@NullMarked
package org.dtnexplorer.cli;

import org.jspecify.annotations.NullMarked;
